import type { Guard, Others, Query } from './internal/query-types'
import { select } from './internal/search'
import type { Given } from './internal/selector'

/**
 * The items that do not match.
 * @example without([1, 2, 3], [1, 3]) // [2]
 */
export function without<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Others<T, S>[] {
	return select('without', array, query, false) as Others<T, S>[]
}
