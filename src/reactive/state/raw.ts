import { ownDescriptor } from './descriptors'
import type { Kind } from './record'

/** Predicates that keep the objects they accept from being made reactive. */
export const immutables: Set<(value: object) => boolean> = /* @__PURE__ */ new Set()

/** The objects given to `unreactive`. */
export const rawObjects = /* @__PURE__ */ new WeakSet<object>()

/** By prototype: what `@unreactive` does to the kind of a class. */
export const kindMarks = /* @__PURE__ */ new WeakMap<object, (kind: Kind) => void>()

/** The prototypes of the subclasses that `@reactive` makes. */
export const wrapperPrototypes = /* @__PURE__ */ new WeakSet<object>()

export function isKeptRaw(value: object): boolean {
	// React marks its elements, contexts and portals so, and freezes elements in development alone.
	if (Object.isFrozen(value) || rawObjects.has(value) || Object.hasOwn(value, '$$typeof'))
		return true
	if (immutables.size) for (const accepts of immutables) if (accepts(value)) return true
	return false
}

/** Web IDL gives every platform class such a tag, also where it is written in JavaScript. */
export function hasPlatformTag(prototype: object): boolean {
	const tag = ownDescriptor(prototype, Symbol.toStringTag)
	return tag?.writable === false && !!tag.configurable
}
