import { isPlain, ownDescriptor } from './descriptors'
import type { ObjectRecord } from './objects'
import { findRecord } from './registry'

export type Fields = Record<PropertyKey, unknown>

/** Bounds what a class remembers when its instances serve as dictionaries. */
const MAX_FIELDS = 1000

/** By prototype and key. Instances that share their accessors keep one shape. */
const accessors = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, PropertyDescriptor>>()

/** An object that inherits from an instance reaches its accessors too. */
function recordOf(instance: object): ObjectRecord {
	return findRecord(instance) ?? recordOf(Object.getPrototypeOf(instance))
}

function fieldAccessor(key: PropertyKey): PropertyDescriptor {
	return {
		get(): unknown {
			const record = recordOf(this)
			return record.get(record.raw, key, this)
		},
		set(value: unknown): void {
			const record = recordOf(this)
			record.set(record.raw, key, value, this === record.raw ? record.proxy : this)
		},
		enumerable: true,
		configurable: true,
	}
}

/**
 * Turns the newest properties of an instance into accessors, so that a `this` captured in the
 * constructor notifies too. Their values move to `fields`.
 */
export function convertFields(instance: object, fields: Fields, newest: PropertyKey[]): void {
	const prototype = Object.getPrototypeOf(instance) ?? instance
	const shared = accessors.get(prototype) ?? new Map()
	accessors.set(prototype, shared)
	const keys = newest.filter(
		(key) => !(key in fields) && !(Array.isArray(instance) && /^\d+$/.test(String(key))),
	)
	const descriptors = keys.map((key) => ownDescriptor(instance, key))
	// Deleting from last to first lets the engine keep the object out of dictionary mode.
	if (Object.isExtensible(instance))
		for (let index = keys.length; index--; ) Reflect.deleteProperty(instance, keys[index])
	keys.forEach((key, index) => {
		let descriptor = descriptors[index] as PropertyDescriptor
		if (isPlain(descriptor)) {
			const { enumerable } = descriptor
			if (enumerable) fields[key] = descriptor.value
			else Object.defineProperty(fields, key, descriptor)
			const accessor = shared.get(key) ?? fieldAccessor(key)
			if (shared.size < MAX_FIELDS) shared.set(key, accessor)
			descriptor = enumerable ? accessor : { ...accessor, enumerable }
		}
		Object.defineProperty(instance, key, descriptor)
	})
}
