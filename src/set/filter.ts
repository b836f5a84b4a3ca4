import { expectFunction } from '../shared/expect-function'
import { checkIterable } from './internal/check'

/**
 * The values for which `fn` returns truthy.
 * @example filter([1, 2, 3], (n) => n > 1) // Set {2, 3}
 */
export function filter<T, S extends T>(a: Iterable<T>, fn: (value: T) => value is S): Set<S>
export function filter<T>(a: Iterable<T>, fn: (value: T) => unknown): Set<T>
export function filter<T>(a: Iterable<T>, fn: (value: T) => unknown): Set<T> {
	checkIterable('filter', a, 'a')
	expectFunction('filter', fn, 'fn')
	const result = new Set<T>()
	for (const value of a) if (fn(value)) result.add(value)
	return result
}
