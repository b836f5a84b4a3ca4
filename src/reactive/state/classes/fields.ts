import { isPlain, ownDescriptor } from '../descriptors'
import type { Kind, StateRecord } from '../record'
import { findStored } from '../registry'
import { warnOnce } from './warn'

export type Fields = Record<PropertyKey, unknown>

/** Bounds what a class remembers when its instances serve as dictionaries. */
const MAX_FIELDS = 1000

/** An object that inherits from an instance reaches its accessors too. */
function recordOf(instance: object): StateRecord {
	return (
		(findStored(instance) as StateRecord | undefined) ?? recordOf(Object.getPrototypeOf(instance))
	)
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

function isField(raw: object, key: PropertyKey): boolean {
	return !(Array.isArray(raw) && /^\d+$/.test(String(key)))
}

/**
 * Defines a property on the raw instance. An ordinary one becomes an accessor, so that a `this`
 * captured in the constructor notifies too, and its value moves to `fields`.
 */
export function convertField(
	raw: object,
	kind: Kind,
	fields: Fields,
	key: PropertyKey,
	descriptor: PropertyDescriptor | undefined,
): void {
	if (!descriptor) return
	if (isPlain(descriptor) && isField(raw, key)) {
		const { enumerable } = descriptor
		if (enumerable) fields[key] = descriptor.value
		else Object.defineProperty(fields, key, descriptor)
		kind.accessors ??= new Map()
		const accessor = kind.accessors.get(key) ?? fieldAccessor(key)
		if (kind.accessors.size < MAX_FIELDS) kind.accessors.set(key, accessor)
		descriptor = enumerable ? accessor : { ...accessor, enumerable }
	}
	Object.defineProperty(raw, key, descriptor)
}

/** A field that is not configurable, as after `Object.seal`, cannot be an accessor. */
export function warnIfSealed(
	raw: object,
	kind: Kind,
	unproxied: boolean,
	descriptor: PropertyDescriptor | undefined,
): void {
	if (
		descriptor?.writable &&
		!descriptor.configurable &&
		descriptor.enumerable &&
		(unproxied || kind.makesClosures)
	)
		warnOnce(
			Object.getPrototypeOf(raw),
			'has sealed fields, so some writes to them are not seen: use Object.preventExtensions, or extend ReactiveBase',
		)
}

export function convertFields(raw: object, kind: Kind, fields: Fields, unproxied: boolean): void {
	// These two together are quicker than `Reflect.ownKeys`.
	const keys = [...Object.getOwnPropertyNames(raw), ...Object.getOwnPropertySymbols(raw)].filter(
		(key) => isField(raw, key),
	)
	const descriptors = keys.map((key) => ownDescriptor(raw, key))
	// Deleting from last to first lets the engine keep the object out of dictionary mode.
	if (Object.isExtensible(raw))
		for (let index = keys.length; index--; ) Reflect.deleteProperty(raw, keys[index])
	keys.forEach((key, index) => {
		convertField(raw, kind, fields, key, descriptors[index])
		warnIfSealed(raw, kind, unproxied, descriptors[index])
	})
}
