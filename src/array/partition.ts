import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Given } from './internal/path-types'
import type { Guard, Matching, More, Others, Query } from './internal/query-types'

/**
 * The items that match, and the rest.
 * @example partition([1, 2, 3], (n) => n > 1) // [[2, 3], [1]]
 */
export function partition<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
	...more: More<T, S>[]
): [Matching<T, S>[], Others<T, S>[]] {
	checkArray('partition', array)
	const test = toTest('partition', query, more)
	const matching: T[] = []
	const rest: T[] = []
	for (const item of array) (test(item) ? matching : rest).push(item)
	return [matching as Matching<T, S>[], rest as Others<T, S>[]]
}
