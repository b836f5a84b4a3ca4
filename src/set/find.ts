import { expectFunction } from '../shared/expect-function'
import { checkIterable } from './internal/check'

/**
 * The first value for which `fn` returns truthy.
 * @example find(new Set([1, 2, 3]), (n) => n > 1) // 2
 */
export function find<T, S extends T>(a: Iterable<T>, fn: (value: T) => value is S): S | undefined
export function find<T>(a: Iterable<T>, fn: (value: T) => unknown): T | undefined
export function find<T>(a: Iterable<T>, fn: (value: T) => unknown): T | undefined {
	checkIterable('find', a, 'a')
	expectFunction('find', fn, 'fn')
	for (const value of a) if (fn(value)) return value
}
