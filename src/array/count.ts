import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Query } from './internal/query-types'

/**
 * How many items match; without a query, how many there are.
 * @example count([1, 2, 1], 1) // 2
 */
export function count<T>(array: readonly T[], query?: Query<T>): number
export function count(array: readonly unknown[], ...query: unknown[]): number {
	checkArray('count', array)
	// `undefined` is a query like any other value, so its absence is told by the argument count.
	if (query.length === 0) return array.length
	const test = toTest('count', query[0])
	let total = 0
	for (const item of array) if (test(item)) total++
	return total
}
