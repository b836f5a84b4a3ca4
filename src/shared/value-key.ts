import { isObject } from './is-object'

/** Signals, derived values and views have this key on their prototypes: each stands for its `value`. */
export const valueKey: unique symbol = /* @__PURE__ */ Symbol()

/** Asks the prototype, so that a reactive object is not subscribed to. */
export function isValueHolder(candidate: unknown): candidate is { readonly value: unknown } {
	const prototype = isObject(candidate) && Object.getPrototypeOf(candidate)
	return !!prototype && valueKey in prototype
}
