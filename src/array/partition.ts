import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Guard, Matching, Others, Query } from './internal/query-types'
import type { Given } from './internal/selector'

/**
 * The items that match, and the rest.
 * @example partition([1, 2, 3], (n) => n > 1) // [[2, 3], [1]]
 */
export function partition<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): [Matching<T, S>[], Others<T, S>[]] {
	checkArray('partition', array)
	const test = toTest('partition', query)
	const matching: T[] = []
	const rest: T[] = []
	for (const item of array) (test(item) ? matching : rest).push(item)
	return [matching as Matching<T, S>[], rest as Others<T, S>[]]
}
