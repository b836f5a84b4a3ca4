import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import { isCallback } from './internal/is-callback'
import type { Query } from './internal/query-types'

/**
 * How many items match; without a query, how many there are.
 * @example count([1, 2, 1], 1) // 2
 */
export function count<T>(array: readonly T[], query?: Query<T>, ...more: Query<T>[]): number
export function count(array: readonly unknown[], ...queries: unknown[]): number {
	checkArray('count', array)
	// `undefined` is a query like any other value, so its absence is told by the argument count.
	const [query, ...more] = queries
	if (queries.length === 0 || isCallback(array, query, more[0])) return array.length
	const test = toTest('count', query, more)
	let total = 0
	for (const item of array) if (test(item)) total++
	return total
}
