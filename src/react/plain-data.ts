// Neither `snapshot` nor `toPlain` serves here: instances must stay as they are, and either would
// bring all of the state layer into an app that has only signals.

import { type Derived, derived, isReactive } from '../reactive'
import { isObject } from '../shared/is-object'
import { isValueHolder } from '../shared/value-key'

export function isPlainObject(value: object): boolean {
	const prototype = Object.getPrototypeOf(value)
	return !prototype || !Object.getPrototypeOf(prototype)
}

/** A copy one level deep, unless `value` is an instance. */
function shallowCopy(value: object): object | undefined {
	if (Array.isArray(value)) return [...value]
	if (value instanceof Map) return new Map(value)
	if (value instanceof Set) return new Set(value)
	return isPlainObject(value) ? { ...value } : undefined
}

function replaceParts(copy: object, plain: (part: unknown) => unknown): void {
	if (copy instanceof Map) for (const [key, part] of copy) copy.set(key, plain(part))
	else if (copy instanceof Set) {
		const parts = [...copy]
		copy.clear()
		for (const part of parts) copy.add(plain(part))
	} else for (const [key, part] of Object.entries(copy)) Reflect.set(copy, key, plain(part))
}

function copyThrough(root: unknown, ofInstance: (instance: object) => unknown): unknown {
	const copies = new Map<object, object>()
	function plain(part: unknown, isHeld = false): unknown {
		if (isValueHolder(part)) return plain(part.value, true)
		if (!isObject(part) || !(isReactive(part) || (isHeld && Array.isArray(part)))) return part
		const copy = copies.get(part) ?? shallowCopy(part)
		if (copy) copies.set(part, copy)
		return copy ?? ofInstance(part)
	}
	const result = plain(root)
	for (const copy of copies.values()) replaceParts(copy, plain)
	return result
}

function textOf(instance: object): unknown {
	return instance.toString === Object.prototype.toString ? instance : `${instance}`
}

/** For an attribute, which React turns into text. */
export function plainAttribute(value: unknown): unknown {
	return isObject(value) ? copyThrough(value, textOf) : value
}

const properties = /* @__PURE__ */ new WeakMap<object, Derived<unknown>>()

/** For a custom element, which redraws for each new object: the copy is the same until a change. */
export function plainProperty(value: unknown): unknown {
	if (!isObject(value) || !(isReactive(value) || isValueHolder(value))) return value
	const copy = properties.get(value) ?? derived(() => copyThrough(value, (instance) => instance))
	properties.set(value, copy)
	return copy.value
}
