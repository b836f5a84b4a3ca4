import { batch } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { attempt, onFailure } from './reverting/attempt'
import {
	asDeed,
	asRollback,
	type Deed,
	gatherListeners,
	newDeed,
	type RollbackListener,
} from './reverting/deed'
import {
	comingLeftovers,
	type Leftover,
	type LeftoverLink,
	leaveOver,
	leftoversUnder,
} from './reverting/leftovers'
import { PlaceSet } from './reverting/place-set'
import { takeBack } from './reverting/take-back'
import type { Write } from './reverting/write'

export interface Transaction<T> {
	/** What the function returned. */
	readonly value: T
	/** Takes back what still stands of its writes, as one batch and no undo step. A second call does nothing. */
	readonly rollback: () => void
}

function refuseAsync(): never {
	throw new TypeError(
		'transaction: the function must not be async: make the writes in it, then await, and call rollback() on failure',
	)
}

interface Traces {
	readonly writes: Write[]
	readonly listeners: Set<RollbackListener>
	readonly leftovers: LeftoverLink
}

function rollbackOf(deed: Deed, traces: Traces | undefined): () => void {
	// An enclosing transaction that fails has taken the writes back already.
	onFailure(() => {
		traces = undefined
	})
	return function rollback(): void {
		const taken = traces
		if (!taken) return
		traces = undefined
		deed.isRolledBack = true
		onFailure(() => {
			traces = taken
			deed.isRolledBack = false
		})
		asRollback(() => batch(() => erase(deed, taken)))
	}
}

function erase(deed: Deed, { writes, listeners, leftovers }: Traces): void {
	const errors: unknown[] = []
	/** Returns the places that kept a newer value. */
	function takeBackPart(part: Leftover): PlaceSet {
		const overwritten = new PlaceSet()
		for (const error of takeBack(part.writes, overwritten)) errors.push(error)
		for (const listener of [...listeners].reverse()) listener(part.deed, overwritten)
		return overwritten
	}
	const overwritten = takeBackPart({ deed, writes })
	const [left, taken]: Write[][] = [[], []]
	for (const write of writes) (overwritten.isWrittenBy(write) ? left : taken).push(write)
	leftoversUnder(deed, taken, leftovers).forEach(takeBackPart)
	leaveOver(deed, left)
	if (errors.length) throw errors[0]
}

/**
 * Runs `fn` as one batch. If it throws, its writes to state and signals are undone and the error is
 * rethrown. `rollback` undoes them later.
 */
export function transaction<T>(fn: () => T): Transaction<T> {
	expectFunction('transaction', fn)
	// Refused before it starts, or it would go on writing after its first `await`.
	if (Object.prototype.toString.call(fn) === '[object AsyncFunction]') refuseAsync()
	const deed = newDeed()
	const writes: Write[] = []
	const listeners = new Set<RollbackListener>()
	const run = (): T => {
		const result = fn()
		if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') refuseAsync()
		return result
	}
	const value = asDeed(deed, () => gatherListeners(listeners, () => attempt(run, writes)))
	return { value, rollback: rollbackOf(deed, { writes, listeners, leftovers: comingLeftovers() }) }
}
