import type { Query } from './internal/query-types'
import { anyMatches } from './internal/search'

/**
 * Whether any item matches.
 * @example exists(users, { name: /^A/ })
 */
export function exists<T>(array: readonly T[], query: Query<T>, ...more: Query<T>[]): boolean {
	return anyMatches('exists', array, query, more)
}
