import { checkArray, checkFunction } from './check'
import { type AnySelector, type Path, type PathValue, toSelector } from './selector'
import { indexable } from './tracking'

/**
 * Splits into arrays of `size` items; the last may be shorter.
 * @example chunk([1, 2, 3], 2) // [[1, 2], [3]]
 */
export function chunk<T>(array: readonly T[], size = 1): T[][] {
	checkArray('chunk', array)
	if (!Number.isInteger(size) || size < 1) {
		const Kind = typeof size === 'number' ? RangeError : TypeError
		throw new Kind('chunk: size must be a positive integer')
	}
	const chunks = Array<T[]>(Math.ceil(array.length / size))
	for (let i = 0; i < chunks.length; i++) chunks[i] = array.slice(i * size, i * size + size)
	return chunks
}

/**
 * A Map of the items by key, keys in first-seen order.
 * @example groupBy(users, 'address.city').get('Oslo')
 */
export function groupBy<T, K>(array: readonly T[], by: (item: T) => K): Map<K, T[]>
export function groupBy<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): Map<PathValue<T, P>, T[]>
export function groupBy<T>(array: readonly T[], by: AnySelector<T>): Map<unknown, T[]> {
	checkArray('groupBy', array)
	const select = toSelector<T>('groupBy', by)
	const items = indexable(array)
	const groups = new Map<unknown, T[]>()
	// Small integer keys, such as ages, months and enums, are found by index rather than hashed.
	const byIndex: T[][] = []
	for (let i = 0; i < items.length; i++) {
		const item = items[i]
		const key = select(item)
		const isIndex = typeof key === 'number' && (key & 0xff) === key
		const group = isIndex ? byIndex[key] : groups.get(key)
		if (group === undefined) {
			const created = [item]
			groups.set(key, created)
			if (isIndex) byIndex[key] = created
		} else group.push(item)
	}
	return groups
}

/**
 * Splits into runs: an item joins the run of the one before it when `fn` says so.
 * @example groupSequence([1, 2, 4], (a, b) => b === a + 1) // [[1, 2], [4]]
 */
export function groupSequence<T>(
	array: readonly T[],
	fn: (previous: T, current: T) => unknown,
): T[][] {
	checkArray('groupSequence', array)
	checkFunction('groupSequence', fn)
	const runs: T[][] = []
	for (const item of array) {
		const run = runs.at(-1)
		if (run && fn(run[run.length - 1], item)) run.push(item)
		else runs.push([item])
	}
	return runs
}
