import type { Given } from './internal/path-types'
import type { Guard, Others, Query } from './internal/query-types'
import { select } from './internal/search'

/**
 * The items that match none of the queries.
 * @example without([1, 2, 3], [1, 3]) // [2]
 */
export function without<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
	...more: Query<T>[]
): Others<T, S>[] {
	return select('without', array, query, more, false) as Others<T, S>[]
}
