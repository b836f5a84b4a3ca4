import { isObject } from '../shared/is-object'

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
	if (length !== 0) return Number.isInteger(length) && length > 0 && length - 1 in value
	// With no element to go by, any other property shows it to be a record.
	return Object.keys(value).every((key) => key === 'length')
}
