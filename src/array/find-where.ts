import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Guard, Matching, Query } from './internal/query-types'
import type { Given } from './internal/selector'

/**
 * The first item that matches.
 * @example findWhere(users, { id: 7 })
 */
export function findWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S> | undefined {
	checkArray('findWhere', array)
	const test = toTest('findWhere', query)
	return array.find((item) => test(item)) as Matching<T, S> | undefined
}
