import { type Comparator, compare as defaultCompare, orderKey } from '../shared/compare'
import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'
import { isCallback } from './internal/is-callback'
import { sortByKeys } from './internal/merge-sort'

/**
 * A sorted copy. Unlike `sort`, it orders numbers by value by default.
 * @example sorted([10, 9, 1]) // [1, 9, 10]
 */
export function sorted<T>(array: readonly T[], compare?: Comparator<T>): T[]
export function sorted<T>(
	array: readonly T[],
	compare: Comparator<T> = defaultCompare,
	list?: unknown,
): T[] {
	if (isCallback(array, compare, list)) return sorted(array)
	checkArray('sorted', array)
	expectFunction('sorted', compare, 'compare')
	const items = [...array]
	if (compare !== defaultCompare) return items.sort(compare)
	return sortByKeys(items, [{ keys: items.map(orderKey), sign: 1 }])
}
