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
	for (const key of Reflect.ownKeys(raw))
		if (!kind.rawKeys?.has(key))
			visitValue(fields && key in fields ? fields[key] : ownDescriptor(raw, key)?.value)
	forEachEntry(raw, kind, visitValue)
}
