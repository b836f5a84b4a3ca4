// A getter over something that is not state, such as a closure's variable, is followed by its setter.

import { same } from '../../shared/same'
import { context } from '../graph/context'
import { DerivedNode } from '../graph/derived'
import { ownDescriptor } from './descriptors'
import type { StateRecord } from './record'
import { isReactive } from './registry'

/** When each getter's setter last changed its result, or may have. */
const revisions = /* @__PURE__ */ new WeakMap<object, number>()

/** What the readers of a getter compare. */
export function revisionOf(get: object): unknown {
	return revisions.get(get) ?? get
}

/** The property that an object inherits. A reactive prototype answers for itself and its own. */
export function inheritedDescriptor(
	{ raw, kind }: StateRecord,
	key: PropertyKey,
): PropertyDescriptor | undefined {
	let holder = Object.getPrototypeOf(raw)
	for (
		;
		holder && holder !== kind.base && !isReactive(holder);
		holder = Object.getPrototypeOf(holder)
	) {
		const descriptor = ownDescriptor(holder, key)
		if (descriptor) return descriptor
	}
	return undefined
}

/** Runs a getter now. The function returned tells whether its result has changed with no state to show for it. */
function watchResult(get: () => unknown, receiver: unknown): () => boolean {
	let runs = 0
	function result(): unknown {
		runs++
		try {
			return get.call(receiver)
		} catch {
			return get
		}
	}
	const cached = new DerivedNode(result)
	const before = cached.value
	// If the cached value is worked out again, state that it read has changed, which wakes its readers.
	return () => same(before, cached.value) && runs === 1 && !same(before, result())
}

/** Calls a setter, and wakes the readers of its getter if that now gives something else. */
export function callSetter(
	record: StateRecord,
	key: PropertyKey,
	{ get, set }: PropertyDescriptor,
	value: unknown,
	receiver: unknown,
): boolean {
	if (!get || !set) return false
	// A getter may be costly or lazy, so it runs only for a reader. Otherwise it is taken to have changed.
	const isFollowed = record.find(key) ?? record.extras.taps ?? record.extras.whole
	const hasChanged = isFollowed && watchResult(get, receiver)
	const { writtenAt } = context
	set.call(receiver, value)
	const wroteState = writtenAt !== context.writtenAt
	if (hasChanged && !hasChanged()) return true
	record.beforeWrite(key)
	revisions.set(get, ++context.clock)
	record.syncKey(key)
	if (!wroteState) record.commit(record.taps?.afterSetter(key))
	return true
}
