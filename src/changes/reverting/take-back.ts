import { type Signal, untracked, unwrap } from '../../reactive'
import {
	type Change,
	forEachItem,
	isSignal,
	type KeyChange,
	type Mutation,
	type StateRecord,
} from '../../reactive/internal'
import { same } from '../../shared/same'
import { descriptorOf, isSame } from '../data'
import { callBuiltIn, deleteProperty } from '../edit'
import { Returns } from './arrivals'
import { PlaceSet } from './place-set'
import { takeBackSplice } from './take-back-splice'
import type { Subject, Write } from './write'

// Each of these returns false, and does nothing, if the change no longer stands.

function takeBackSignal(signal: Signal<unknown>, { value, oldValue }: KeyChange): boolean {
	if (!same(signal.value, value)) return false
	signal.value = oldValue
	return true
}

function takeBackEntry(record: StateRecord, { type, key, value, oldValue }: KeyChange): boolean {
	const isMap = !!record.kind.base.get
	if (callBuiltIn(record, 'has', key) === (type === 'del')) return false
	if (isMap && type !== 'del' && !isSame(callBuiltIn(record, 'get', key), value)) return false
	if (type === 'add') callBuiltIn(record, 'delete', key)
	else callBuiltIn(record, isMap ? 'set' : 'add', key, oldValue)
	return true
}

function takeBackProperty(record: StateRecord, change: KeyChange, mutation: Mutation): boolean {
	const { type, value, oldValue } = change
	const key = change.key as PropertyKey
	const now = descriptorOf({ raw: record.raw, record }, key)
	if (type === 'del' ? now : !now || !isSame(now.value, value)) return false
	if (type === 'add') deleteProperty(record, key)
	else if (mutation.oldDescriptor) Object.defineProperty(record.proxy, key, mutation.oldDescriptor)
	else (record.proxy as Record<PropertyKey, unknown>)[key] = oldValue
	return true
}

function takeBackKey(subject: Subject, change: KeyChange, mutation: Mutation): boolean {
	if (isSignal(subject)) return takeBackSignal(subject, change)
	if (mutation.ofEntries) return takeBackEntry(subject, change)
	return takeBackProperty(subject, change, mutation)
}

/**
 * Takes back what still stands of `writes`, from last to first. A write that is refused does not
 * stop the others, and its error is returned. The caller opens the batch. `overwritten` gathers the
 * keys that have a newer value, which the earlier writes to them must not undo either.
 */
export function takeBack(
	writes: readonly Write[],
	overwritten: PlaceSet = new PlaceSet(),
): unknown[] {
	const errors: unknown[] = []
	const gone = new Set<unknown>()
	const returns = new Returns()

	function takeBackChange(write: Write, change: Change): void {
		const { subject, mutation, time } = write
		const hasReturned = (row: unknown): boolean => returns.has(subject as StateRecord, row, time)
		if (change.type === 'splice') {
			forEachItem(change.removed, (row) => hasReturned(row) && gone.add(unwrap(row)))
			takeBackSplice(write, change, gone)
		} else if (change.type === 'del' && hasReturned(change.key)) return
		else if (!overwritten.has(subject, change.key) && !takeBackKey(subject, change, mutation))
			overwritten.add(subject, change.key)
	}

	untracked(() => {
		for (let at = writes.length - 1; at >= 0; at--)
			for (const change of writes[at].mutation.changes)
				try {
					takeBackChange(writes[at], change)
				} catch (error) {
					errors.push(error)
				}
	})
	return errors
}
