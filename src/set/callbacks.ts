import { checkFunction } from '../array/check'
import { checkIterable } from './check'

/**
 * The values for which `fn` returns truthy.
 * @example filter([1, 2, 3], (n) => n > 1) // Set {2, 3}
 */
export function filter<T, S extends T>(a: Iterable<T>, fn: (value: T) => value is S): Set<S>
export function filter<T>(a: Iterable<T>, fn: (value: T) => unknown): Set<T>
export function filter<T>(a: Iterable<T>, fn: (value: T) => unknown): Set<T> {
	checkIterable('filter', a, 'a')
	checkFunction('filter', fn)
	const result = new Set<T>()
	for (const value of a) if (fn(value)) result.add(value)
	return result
}

/**
 * The distinct results of `fn`.
 * @example map([1, 2, 3], (n) => n % 2) // Set {1, 0}
 */
export function map<T, R>(a: Iterable<T>, fn: (value: T) => R): Set<R> {
	checkIterable('map', a, 'a')
	checkFunction('map', fn)
	const result = new Set<R>()
	for (const value of a) result.add(fn(value))
	return result
}

/**
 * The first value for which `fn` returns truthy.
 * @example find(new Set([1, 2, 3]), (n) => n > 1) // 2
 */
export function find<T, S extends T>(a: Iterable<T>, fn: (value: T) => value is S): S | undefined
export function find<T>(a: Iterable<T>, fn: (value: T) => unknown): T | undefined
export function find<T>(a: Iterable<T>, fn: (value: T) => unknown): T | undefined {
	checkIterable('find', a, 'a')
	checkFunction('find', fn)
	for (const value of a) if (fn(value)) return value
}
