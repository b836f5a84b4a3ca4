import type { Given } from './internal/path-types'
import type { Guard, Matching, More, Query } from './internal/query-types'
import { select } from './internal/search'

/**
 * The items that match.
 * @example where(users, { role: ['admin', 'owner'] })
 */
export function where<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
	...more: More<T, S>[]
): Matching<T, S>[] {
	return select('where', array, query, more, true) as Matching<T, S>[]
}
