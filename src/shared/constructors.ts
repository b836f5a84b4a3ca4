/** True for classes and built-in constructors, false for ordinary functions. */
export function isConstructor(fn: unknown): fn is new (...args: never[]) => object {
	// Only they have a read-only `prototype`, which unlike their source text survives minifiers.
	return (
		typeof fn === 'function' && Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
	)
}

/** Sets the `name` of a function or class, and returns it. */
export function renamed<Fn extends { readonly name: string }>(fn: Fn, name: string): Fn {
	return Object.defineProperty(fn, 'name', { value: name, configurable: true })
}
