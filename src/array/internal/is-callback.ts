/**
 * Whether a helper was called by `map` or the like, as in `lists.map(first)`. The index and the
 * list that come after the array are then no arguments of its own.
 */
export function isCallback(array: unknown, index: unknown, list: unknown): boolean {
	return Array.isArray(list) && typeof index === 'number' && list[index] === array
}

/** The arguments after `item`, or none if they are the index and the list that `map` adds to it. */
export function ownArguments(item: unknown, more: readonly unknown[]): readonly unknown[] {
	return more.length === 2 && isCallback(item, more[0], more[1]) ? [] : more
}
