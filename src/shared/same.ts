/** `Object.is`, in a form that engines inline. */
export function same(a: unknown, b: unknown): boolean {
	// biome-ignore lint/suspicious/noSelfCompare: true of NaN alone
	return a === b ? a !== 0 || 1 / a === 1 / (b as number) : a !== a && b !== b
}

/** The equality of `includes` and `Set`: `===`, except that `NaN` equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
	return a === b || Object.is(a, b)
}
