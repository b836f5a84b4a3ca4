import { isObject } from '../../../shared/is-object'
import { forEachHeld } from '../contents'
import { ownDescriptor } from '../descriptors'
import { kindOfObject } from '../kinds'
import { unwrap } from '../registry'

/**
 * Legacy decorators run after the static fields are set, so these may hold instances of the class
 * as written. Each is given to `convert`, whose result takes its place in the static fields. One that
 * is `heldDeeper` too, in a list or by another instance, is to keep its identity.
 */
export function convertStaticInstances(
	type: { prototype: object },
	convert: (instance: object, heldDeeper: boolean) => object,
): void {
	const isInstance = (value: object): boolean => Object.getPrototypeOf(value) === type.prototype
	const statics = Reflect.ownKeys(type).filter(
		(key) => key !== 'prototype' && isObject(ownDescriptor(type, key)?.value),
	)
	const heldBy = (key: PropertyKey): object => ownDescriptor(type, key)?.value
	const found = new Set(statics.map((key) => unwrap(heldBy(key))))
	const deeper = new Set<object>()
	const instances: object[] = []
	for (const raw of found) {
		const kind = kindOfObject(raw)
		if (!kind?.Record) continue
		if (isInstance(raw)) instances.push(raw)
		else if (kind.isClass) continue
		forEachHeld(raw, kind, undefined, (held) => {
			deeper.add(held)
			found.add(unwrap(held))
		})
	}
	const forms = new Map(instances.map((raw) => [raw, convert(raw, deeper.has(raw))]))
	for (const key of statics) {
		const form = forms.get(heldBy(key))
		if (form) Reflect.set(type, key, form)
	}
}
