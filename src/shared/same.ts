/** `Object.is`, in a form that engines inline. */
export function same(a: unknown, b: unknown): boolean {
	// biome-ignore lint/suspicious/noSelfCompare: true of NaN alone
	return a === b ? a !== 0 || 1 / a === 1 / (b as number) : a !== a && b !== b
}
