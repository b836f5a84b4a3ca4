/** Resolves a position as the built-in methods do: negative ones count from the end. */
export function position(value: unknown, length: number, absent = 0): number {
	const index = value === undefined ? absent : Math.trunc(value as number) || 0
	return index < 0 ? Math.max(length + index, 0) : Math.min(index, length)
}
