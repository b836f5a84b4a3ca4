import type { Guard, Matching, Query } from './internal/query-types'
import { select } from './internal/search'
import type { Given } from './internal/selector'

/**
 * The items that match.
 * @example where(users, { role: ['admin', 'owner'] })
 */
export function where<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S>[] {
	return select('where', array, query, true) as Matching<T, S>[]
}
