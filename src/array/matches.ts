import { toTest } from './internal/compile-query'
import type { Query } from './internal/query-types'

/**
 * The predicate that a query stands for.
 * @example users.filter(matches({ name: /^A/, '!role': 'admin' }))
 */
export function matches<T, S extends T>(query: (value: T) => value is S): (value: T) => value is S
export function matches<T>(query: (value: T) => unknown): (value: T) => boolean
export function matches<T = unknown>(query: Query<T>): (value: T) => boolean
export function matches(query: unknown): (value: unknown) => boolean {
	const test = toTest('matches', query)
	return (value) => Boolean(test(value))
}
