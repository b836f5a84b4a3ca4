import { checkArray, checkNoSecond } from './internal/check'
import type { Key, Path, PathValue } from './internal/path-types'
import { type AnySelector, toSelector } from './internal/selector'
import { indexable } from './internal/tracking'

/**
 * A Map of the items by key, keys in first-seen order.
 * @example groupBy(users, 'address.city').get('Oslo')
 */
export function groupBy<T, K extends keyof T & string>(
	array: readonly T[],
	by: Key<K>,
): Map<T[K], T[]>
export function groupBy<T, K>(array: readonly T[], by: (item: T) => K): Map<K, T[]>
export function groupBy<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): Map<PathValue<T, P>, T[]>
export function groupBy<T>(
	array: readonly T[],
	by: AnySelector<T>,
	extra?: unknown,
): Map<unknown, T[]> {
	checkArray('groupBy', array)
	checkNoSecond('groupBy', extra, 'by')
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
