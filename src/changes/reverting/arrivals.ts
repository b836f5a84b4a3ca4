// A row that was removed here may come back in a `reconcile`, as a copy. To take the removal back
// after that must not put the row in a second time.

import { unwrap } from '../../reactive'
import { forEachEntry, forEachItem, type StateRecord } from '../../reactive/internal'
import { isObject } from '../../shared/is-object'

type KeyOf = (item: object) => unknown

/** What `reconcile` has copied into one list or Set. */
interface Arrivals {
	keyOf: KeyOf
	latest: number
	readonly times: WeakMap<object, number>
}

interface Copy {
	readonly item: unknown
	readonly time: number
}

const arrivalsByHolder = /* @__PURE__ */ new WeakMap<object, Arrivals>()
let clock = 0

/** What arrives from now on has a later time. */
export function arrivalTime(): number {
	return clock
}

/** To be called before the write that puts `copy` in. */
export function noteArrival(holder: StateRecord, copy: object, keyOf: KeyOf): void {
	const arrivals = arrivalsByHolder.get(holder) ?? { keyOf, latest: 0, times: new WeakMap() }
	arrivalsByHolder.set(holder, arrivals)
	arrivals.keyOf = keyOf
	arrivals.latest = ++clock
	arrivals.times.set(copy, clock)
}

/** For each key, the copy in `holder` that came last. */
function indexCopies({ raw, kind }: StateRecord, { keyOf, times }: Arrivals): Map<unknown, Copy> {
	const copies = new Map<unknown, Copy>()
	function visit(item: unknown): void {
		const time = times.get(unwrap(item) as object)
		if (time === undefined) return
		const key = keyOf(unwrap(item) as object)
		if (key !== undefined && time > (copies.get(key)?.time ?? 0)) copies.set(key, { item, time })
	}
	if (Array.isArray(raw)) forEachItem(raw, visit)
	else forEachEntry(raw, kind, visit)
	return copies
}

/** Serves one taking back, in which each holder is searched once. */
export class Returns {
	private readonly indexes = new Map<StateRecord, Map<unknown, Copy>>()

	/** True if `holder` has the key of `row` again, in a copy that came after `time`. */
	has(holder: StateRecord, row: unknown, time: number): boolean {
		const arrivals = arrivalsByHolder.get(holder)
		if (!arrivals || arrivals.latest <= time || !isObject(row)) return false
		const copies = this.indexes.get(holder) ?? indexCopies(holder, arrivals)
		this.indexes.set(holder, copies)
		const copy = copies.get(arrivals.keyOf(unwrap(row)))
		if (!copy || copy.time <= time) return false
		// The write that put it in may have been taken back since.
		const { raw } = holder
		return Array.isArray(raw) ? raw.includes(copy.item) : Set.prototype.has.call(raw, copy.item)
	}
}
