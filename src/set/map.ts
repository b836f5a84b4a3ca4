import { expectFunction } from '../shared/expect-function'
import { checkIterable } from './internal/check'

/**
 * The distinct results of `fn`.
 * @example map([1, 2, 3], (n) => n % 2) // Set {1, 0}
 */
export function map<T, R>(a: Iterable<T>, fn: (value: T) => R): Set<R> {
	checkIterable('map', a, 'a')
	expectFunction('map', fn, 'fn')
	const result = new Set<R>()
	for (const value of a) result.add(fn(value))
	return result
}
