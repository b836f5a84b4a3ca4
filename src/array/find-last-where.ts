import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Given } from './internal/path-types'
import type { Guard, Matching, More, Query } from './internal/query-types'
import { indexable } from './internal/tracking'

/**
 * The last item that matches.
 * @example findLastWhere(['a1', 'b', 'a2'], /^a/) // 'a2'
 */
export function findLastWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
	...more: More<T, S>[]
): Matching<T, S> | undefined {
	checkArray('findLastWhere', array)
	const test = toTest('findLastWhere', query, more)
	const items = indexable(array)
	for (let i = items.length - 1; i >= 0; i--) if (test(items[i])) return items[i] as Matching<T, S>
}
