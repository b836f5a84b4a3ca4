/** True for classes and built-in constructors, false for ordinary functions. */
export function isConstructor(fn: unknown): fn is new (...args: never[]) => object {
	// Only they have a read-only `prototype`, which unlike their source text survives minifiers.
	return (
		typeof fn === 'function' && Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
	)
}

/**
 * Also true for a class that was lowered to an ordinary function. That is known by its base or its
 * members, or by a constructor that writes to `this`, hands it on or checks its class.
 */
export function mayBeClass(fn: unknown): boolean {
	if (isConstructor(fn)) return true
	const prototype = typeof fn === 'function' && fn.prototype
	return (
		!!prototype &&
		prototype.constructor === fn &&
		(Reflect.ownKeys(prototype).length > 1 ||
			!!Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? prototype) ||
			/\bthis(\.[\w$]+\s*=[^=]|\s+instanceof)|(?<!\.apply|\.call|\.bind)\(this,|\[bytecode]/.test(
				Function.prototype.toString.call(fn),
			))
	)
}

/** Sets the `name` of a function or class, and returns it. */
export function renamed<Fn extends { readonly name: string }>(fn: Fn, name: string): Fn {
	return Object.defineProperty(fn, 'name', { value: name, configurable: true })
}
