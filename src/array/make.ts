import { isObject } from '../shared/is-object'
import { checkArray, checkCount, checkInteger } from './check'
import { type AnySelector, type PathTo, type PathValue, toSelector } from './selector'

/** What `arrayify` makes of a `T`. */
export type Arrayified<T> = unknown extends T
	? unknown[]
	: [T] extends [readonly unknown[]]
		? T
		: [Extract<T, readonly unknown[]>] extends [unknown[]]
			? ArrayifiedElement<T>[]
			: readonly ArrayifiedElement<T>[]

type ArrayifiedElement<T> = T extends undefined
	? never
	: T extends string | ((...args: never[]) => unknown)
		? T
		: T extends Iterable<infer Element>
			? Element
			: T extends ArrayLike<infer Element>
				? number extends keyof T
					? Element
					: Extract<keyof T, number> extends never
						? T
						: Element
				: T

/** Items by key. Any one key may be absent. */
export type Keyed<K, T> = string extends K
	? Record<string, T>
	: number extends K
		? Record<number, T>
		: Partial<Record<K & PropertyKey, T>>

/**
 * An array as is, `[]` for `undefined`, a copy of an array-like or of an iterable other than a
 * string, and anything else wrapped.
 * @example arrayify('a') // ['a']
 */
export function arrayify<T>(value: T): Arrayified<T>
export function arrayify(value: unknown): unknown[] {
	if (value === undefined) return []
	if (Array.isArray(value)) return value
	return isCollection(value) ? Array.from(value) : [value]
}

function isCollection(value: unknown): value is Iterable<unknown> | ArrayLike<unknown> {
	if (!isObject(value) || value instanceof String) return false
	if (typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function') return true
	// A record such as `{ length: 2, width: 3 }` has no last element, and is one item.
	const { length } = value as ArrayLike<unknown>
	return length === 0 || (Number.isInteger(length) && length > 0 && length - 1 in value)
}

/**
 * The items, `n` times over.
 * @example repeat([1, 2], 2) // [1, 2, 1, 2]
 */
export function repeat<T>(array: readonly T[], n: number): T[] {
	checkArray('repeat', array)
	checkInteger('repeat', n, 'n')
	checkCount('repeat', n, 'n')
	const items = [...array]
	const length = items.length * n
	if (length >= 2 ** 32) throw new RangeError('repeat: n makes the result too long for an array')
	const result = Array<T>(length)
	for (let i = 0; i < length; i++) result[i] = items[i % items.length]
	return result
}

/**
 * Pairs of a counter and an item.
 * @example enumerate(['a', 'b'], 1) // [[1, 'a'], [2, 'b']]
 */
export function enumerate<T>(array: readonly T[], start = 0): [number, T][] {
	checkArray('enumerate', array)
	checkInteger('enumerate', start, 'start')
	return [...array].map((item, i) => [start + i, item])
}

/**
 * A null-prototype object of the items by key. The last item with a key wins.
 * @example keyBy(users, 'id')[7]
 */
export function keyBy<T, K extends PropertyKey | undefined>(
	array: readonly T[],
	by: (item: T) => K,
): Keyed<K, T>
export function keyBy<T, P extends string>(
	array: readonly T[],
	by: PathTo<T, P, PropertyKey | undefined>,
): Keyed<PathValue<T, P>, T>
export function keyBy<T>(array: readonly T[], by: AnySelector<T>): unknown {
	checkArray('keyBy', array)
	const select = toSelector<T>('keyBy', by)
	const result: Record<PropertyKey, T> = Object.create(null)
	for (const item of array) result[select(item) as PropertyKey] = item
	return result
}
