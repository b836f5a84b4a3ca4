// A field with no initial value, such as `error?: string`, exists from the start in one build and
// only from its first write in another. Without a proxy in front, that write is heard from behind.

import type { ObjectRecord } from '../objects'
import { findStored } from '../registry'

const nets = /* @__PURE__ */ new WeakSet<object>()

/** The record of a raw instance with converted fields, if nothing that it inherits has `key`. */
function recordLacking(
	parent: object,
	key: string | symbol,
	receiver: unknown,
): ObjectRecord | undefined {
	if (typeof key === 'symbol' || key in parent) return
	const record = findStored(receiver) as ObjectRecord | undefined
	return record?.raw === receiver && record?.extras.fields ? record : undefined
}

const net: ProxyHandler<object> = {
	get(parent, key, receiver) {
		const record = recordLacking(parent, key, receiver)
		if (record?.tracksParts() && !record.kind.rawKeys?.has(key)) record.trackKey(key)
		return Reflect.get(parent, key, receiver)
	},
	set(parent, key, value, receiver) {
		const field = { value, writable: true, enumerable: true, configurable: true }
		return (
			recordLacking(parent, key, receiver)?.defineProperty(receiver, key, field) ??
			Reflect.set(parent, key, value, receiver)
		)
	},
}

/**
 * Puts an empty proxy behind the prototype of a class, where the keys that an instance lacks arrive.
 * Returns it, unless the chain had one already.
 */
export function catchLateFields(prototype: object): object | undefined {
	for (let link = prototype; link; link = Object.getPrototypeOf(link)) if (nets.has(link)) return
	const link = new Proxy(Object.create(Object.getPrototypeOf(prototype)), net)
	nets.add(link)
	Reflect.setPrototypeOf(prototype, link)
	return link
}
