// To learn the built-in type of an object, lodash and others set its `Symbol.toStringTag` to
// `undefined`, call `Object.prototype.toString`, and put the tag back. That is a read, so it must
// not notify: the proxy hides the tag meanwhile, and the object is left as it is.

import { inheritedDescriptor } from './accessors'
import { ownDescriptor } from './descriptors'
import type { StateRecord } from './record'

/** The `get` trap that each record had before its tag was hidden. */
const traps = /* @__PURE__ */ new WeakMap<StateRecord, StateRecord['get']>()

export function showTag(record: StateRecord): void {
	record.get = traps.get(record) ?? record.get
	traps.delete(record)
}

/** Hides the tag until it is next written or deleted. False if there is none that could be overwritten. */
export function hideTag(record: StateRecord): boolean {
	const { toStringTag } = Symbol
	const tag =
		ownDescriptor(record.storeOf(toStringTag), toStringTag) ??
		(Object.isExtensible(record.raw) ? inheritedDescriptor(record, toStringTag) : undefined)
	if (!tag?.writable || tag.value === undefined) return false
	const { get } = record
	traps.set(record, get)
	record.get = (raw, key, receiver) =>
		key === toStringTag ? undefined : get.call(record, raw, key, receiver)
	return true
}
