/**
 * Whether a helper was called by `map` or the like, as in `lists.map(first)`. The index and the
 * list that come after the array are then no arguments of its own.
 */
export function isCallback(array: unknown, index: unknown, list: unknown): boolean {
	return Array.isArray(list) && typeof index === 'number' && list[index] === array
}
