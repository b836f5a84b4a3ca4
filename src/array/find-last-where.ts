import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Guard, Matching, Query } from './internal/query-types'
import type { Given } from './internal/selector'
import { indexable } from './internal/tracking'

/**
 * The last item that matches.
 * @example findLastWhere(['a1', 'b', 'a2'], /^a/) // 'a2'
 */
export function findLastWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S> | undefined {
	checkArray('findLastWhere', array)
	const test = toTest('findLastWhere', query)
	const items = indexable(array)
	for (let i = items.length - 1; i >= 0; i--) if (test(items[i])) return items[i] as Matching<T, S>
}
