import type { Query } from './internal/query-types'
import { anyMatches } from './internal/search'

/**
 * Whether no item matches.
 * @example none([1, 2], 3) // true
 */
export function none<T>(array: readonly T[], query: Query<T>, ...more: Query<T>[]): boolean {
	return !anyMatches('none', array, query, more)
}
