import { type Stop, unwrap } from '../reactive'
import {
	addTap,
	batch,
	type Change,
	findNotifying,
	type KeyChange,
	type Mutation,
	outside,
	Reaction,
	removeTap,
	type SpliceChange,
	type StateRecord,
	type Tap,
	Trigger,
	wrapAll,
} from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { sameValueZero } from '../shared/same-value-zero'
import type { Stage } from './engine/stage'
import { KeyedMap } from './keyed-map'
import { ViewRecords } from './observe-view'
import { LiveView } from './view'
import type { View } from './view-types'

export interface ObserveOptions<Key = unknown> {
	/** Call the listener at once, ahead of the write, which a throw prevents. */
	before?: boolean
	/** Keep to one property or Map key. */
	key?: Key
}

/** Keeps a view with wrong options from passing as an object. Only a view has both members. */
type NotAView = { sortBy?: never } | { reduceRight?: never }

type Listener = (change: Change) => unknown

/** An array's `key` is an index, or `length`. */
function touchesKey(change: Change, key: unknown): boolean {
	if (change.type !== 'splice') return sameValueZero(change.key, key)
	const { index, removed, added } = change
	const shifts = removed.length !== added.length
	if (key === 'length') return shifts
	return Number(key) >= index && (shifts || Number(key) < index + added.length)
}

/** Picks the changes of a mutation that concern an observer, and gives each in its public form. */
function selector(record: StateRecord, options: ObserveOptions): (mutation: Mutation) => Change[] {
	const isArray = Array.isArray(record.raw)
	const isCollection = !!record.kind.base.has
	const key =
		typeof options.key === 'number' && !isCollection ? String(options.key) : unwrap(options.key)
	const concerns = (change: Change): boolean =>
		(change.type === 'splice') === isArray && (options.key === undefined || touchesKey(change, key))
	const handOut = (change: Change): Change =>
		change.type === 'splice'
			? {
					...change,
					removed: wrapAll(record, change.removed.slice()),
					added: wrapAll(record, change.added.slice()),
				}
			: {
					type: change.type,
					key: record.wrap(change.key),
					value: record.wrap(change.value),
					oldValue: record.wrap(change.oldValue),
				}
	return ({ changes, ofEntries = false }) =>
		ofEntries === isCollection ? changes.filter(concerns).map(handOut) : []
}

/** Delivers what `take` gives each time it is woken. One listener call that throws loses no record. */
function deliver(listener: Listener, take: () => Change[], onStop: () => void): Stop {
	const reaction: Reaction = new Reaction(
		listener,
		() => {
			for (const change of take()) reaction.deliver(() => listener(change))
		},
		onStop,
	)
	return reaction.start()
}

function observeAfter(record: StateRecord, listener: Listener, options: ObserveOptions): Stop {
	const select = selector(record, options)
	const arrived = new Trigger()
	const waiting: Mutation[] = []
	const tap: Tap = {
		after(mutation): void {
			waiting.push(mutation)
			arrived.fire()
		},
	}
	addTap(record, tap)
	const take = (): Change[] => {
		arrived.track()
		return waiting.splice(0).flatMap(select)
	}
	return deliver(listener, take, () => removeTap(record, tap))
}

/** True if making `inner` would falsify the record of `outer`, which is yet to be made. */
function overlap({ evolution: outer, changes }: Mutation, { evolution: inner }: Mutation): boolean {
	if (outer.type === 'bunch' || inner.type === 'bunch' || changes[0].type === 'splice') return true
	return sameValueZero(outer.prop, inner.prop)
}

function observeBefore(record: StateRecord, listener: Listener, options: ObserveOptions): Stop {
	const select = selector(record, options)
	const underWay: Mutation[] = []
	const tap: Tap = {
		before(mutation): void {
			if (underWay.some((outer) => overlap(outer, mutation)))
				throw new TypeError('observe: a `before` listener cannot write what is about to be written')
			underWay.push(mutation)
			try {
				for (const change of select(mutation)) outside(() => batch(listener, change))
			} finally {
				underWay.pop()
			}
		},
	}
	addTap(record, tap)
	return deliver(
		listener,
		() => [],
		() => removeTap(record, tap),
	)
}

function observeView(stage: Stage, listener: Listener, options: ObserveOptions): Stop {
	if (options.before) throw new TypeError('observe: `before` is not available for a view')
	const records = new ViewRecords(stage)
	const take = (): Change[] =>
		records.take().filter((change) => options.key === undefined || touchesKey(change, options.key))
	return deliver(listener, take, () => records.release())
}

/**
 * Calls `listener` with a record of each change to a reactive object, array, Map or Set, or to a
 * view. Replaying the records on a copy gives the target.
 */
export function observe<T>(
	target: View<T>,
	listener: (change: SpliceChange<T>) => unknown,
	options?: ObserveOptions<number | 'length'> & { before?: false },
): Stop
export function observe<T>(
	target: readonly T[],
	listener: (change: SpliceChange<T>) => unknown,
	options?: ObserveOptions<number | 'length'>,
): Stop
export function observe<Key, Value>(
	target: ReadonlyMap<Key, Value>,
	listener: (change: KeyChange<Key, Value>) => unknown,
	options?: ObserveOptions<Key>,
): Stop
export function observe<T>(
	target: ReadonlySet<T>,
	listener: (change: KeyChange<T, T>) => unknown,
	options?: ObserveOptions<T>,
): Stop
export function observe<T extends object, Key extends keyof T = keyof T>(
	target: T & NotAView,
	listener: (change: KeyChange<Key, T[Key]>) => unknown,
	options?: ObserveOptions<Key>,
): Stop
export function observe(
	target: object,
	given: (change: never) => unknown,
	options: ObserveOptions = {},
): Stop {
	if (target instanceof KeyedMap) {
		const operator = KeyedMap.operatorOf(target)
		const name = operator === 'groupBy' ? 'groups' : 'map'
		throw new TypeError(
			`observe: the Map of ${operator} has no records: observe live(${name}) instead`,
		)
	}
	const stage = LiveView.stageOf(target)
	const record = findNotifying(target)
	if (!stage && !record)
		throw new TypeError('observe: expected a view or a reactive value: wrap it in reactive()')
	expectFunction('observe', given, 'listener')
	const listener = given as Listener
	if (stage) return observeView(stage, listener, options)
	return (options.before ? observeBefore : observeAfter)(record as StateRecord, listener, options)
}
