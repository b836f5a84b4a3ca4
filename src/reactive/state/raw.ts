import { ownDescriptor } from './objects'

/** Predicates that keep the objects they accept from being made reactive. */
export const immutables: Set<(value: object) => boolean> = /* @__PURE__ */ new Set()

/** The objects given to `unreactive`. */
export const rawObjects = /* @__PURE__ */ new WeakSet<object>()

/** By prototype: `true` for an `@unreactive` class, or the properties that it names. */
export const rawMembers = /* @__PURE__ */ new WeakMap<object, true | PropertyKey[]>()

export function isKeptRaw(value: object): boolean {
	if (Object.isFrozen(value) || rawObjects.has(value)) return true
	if (immutables.size) for (const accepts of immutables) if (accepts(value)) return true
	return false
}

/** Web IDL gives every platform class such a tag, also where it is written in JavaScript. */
export function hasPlatformTag(prototype: object): boolean {
	const tag = ownDescriptor(prototype, Symbol.toStringTag)
	return tag?.writable === false && !!tag.configurable
}

export function isNativeSource(source: string): boolean {
	return /^function[^{]*\{\s*\[native code]/.test(source)
}

/** False only if the source has no closure, and uses `this` just to read and write properties. */
export function mayCaptureThis(source: string): boolean {
	return /=>|function|async|\bthis(?!\.[\w$]+\s*[^\w$\s(`?])/.test(source)
}

/** The forms that compilers lower `#private` members to, and a WeakMap keyed by the instance. */
const LOWERED_PRIVATE = /_(class)?_?private_?(field|get|set|add|method)\w*\W{1,2}this|\.set\(this,/i

/** Private members exist on the instance alone, so a proxy cannot stand in for it. */
export function usesPrivateMembers(source: string): boolean {
	const names = (pattern: RegExp): string[] =>
		Array.from(source.matchAll(pattern), (match) => match[1])
	const statics = names(/\bstatic[\s*]*(?:(?:[gs]et|async)[\s*]*)?(#[^\s=;(}]+)/g)
	return (
		LOWERED_PRIVATE.test(source) ||
		names(/(?:\.|(?=#\S+ in ))(#[\p{IDC}$]+)/gu).some((name) => !statics.includes(name))
	)
}
