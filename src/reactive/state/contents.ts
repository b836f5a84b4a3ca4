import { isObject } from '../../shared/is-object'
import { ownDescriptor } from './descriptors'
import type { Kind } from './record'

/** Calls `visit(value, key)` for each entry of a Map or Set, past any override. */
export function forEachEntry(
	raw: object,
	{ base }: Kind,
	visit: (value: unknown, key: unknown) => void,
): void {
	if (base.has && base.forEach) base.forEach.call(raw, visit)
}

/** Calls `visit` for each item of an array. Holes cost nothing, as after `list[4e9] = 1`. */
export function forEachItem(
	items: readonly unknown[],
	visit: (item: unknown, index: number) => void,
): void {
	let index = 0
	for (; index < items.length && index in items; index++) visit(items[index], index)
	if (index < items.length)
		for (const later of Object.keys(items).map(toIndex))
			if (later > index) visit(items[later], later)
}

/** The array index that `key` names, or -1. */
export function toIndex(key: unknown): number {
	const index = typeof key === 'string' ? +key >>> 0 : -1
	return `${index}` === key && index < 2 ** 32 - 1 ? index : -1
}

/** Calls `visit` for each own property. A converted field is given as the value that it stands for. */
export function forEachProperty(
	raw: object,
	fields: Record<PropertyKey, unknown> | undefined,
	visit: (descriptor: PropertyDescriptor, key: string | symbol) => void,
): void {
	for (const key of Reflect.ownKeys(raw)) {
		const descriptor = ownDescriptor(fields && key in fields ? fields : raw, key)
		if (descriptor) visit(descriptor, key)
	}
}

/** Calls `visit` for each object held in a property, Map value or Set. Runs no getter. */
export function forEachHeld(
	raw: object,
	kind: Kind,
	fields: Record<PropertyKey, unknown> | undefined,
	visit: (value: object) => void,
): void {
	const visitValue = (value: unknown): void => {
		if (isObject(value)) visit(value)
	}
	forEachProperty(raw, fields, ({ value }, key) => kind.rawKeys?.has(key) || visitValue(value))
	forEachEntry(raw, kind, visitValue)
}
