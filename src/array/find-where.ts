import { checkArray } from './internal/check'
import { toTest } from './internal/compile-query'
import type { Given } from './internal/path-types'
import type { Guard, Matching, More, Query } from './internal/query-types'

/**
 * The first item that matches.
 * @example findWhere(users, { id: 7 })
 */
export function findWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
	...more: More<T, S>[]
): Matching<T, S> | undefined {
	checkArray('findWhere', array)
	const test = toTest('findWhere', query, more)
	return array.find((item) => test(item)) as Matching<T, S> | undefined
}
