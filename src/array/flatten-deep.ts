import { checkArray } from './internal/check'
import { indexable } from './internal/tracking'

/** What is left of `T` once every level of array is removed. `Outer` stops recursive types. */
export type Leaf<T, Outer extends unknown[] = []> = unknown extends T
	? unknown
	: T extends readonly (infer Element)[]
		? Outer['length'] extends 20
			? never
			: Leaf<Element, [...Outer, unknown]>
		: T

/**
 * Flattens nested arrays of any depth, dropping holes as `flat` does. A cycle is a `TypeError`.
 * @example flattenDeep([1, [2, [3]]]) // [1, 2, 3]
 */
export function flattenDeep<T>(array: readonly T[]): Leaf<T>[]
export function flattenDeep(array: readonly unknown[]): unknown[] {
	checkArray('flattenDeep', array)
	const result: unknown[] = []
	// For each enclosing array: its elements, and the index of the one being flattened.
	const parents: (readonly unknown[])[] = []
	const indexes: number[] = []
	let depth = 0
	let items = indexable(array)
	for (let index = 0; ; index++) {
		if (index < items.length) {
			const item = items[index]
			if (Array.isArray(item)) {
				// A cycle makes the way down periodic, so it comes to repeat its own midpoint (Floyd).
				if (depth > 8 && item === parents[depth >> 1][indexes[depth >> 1]]) {
					throw new TypeError('flattenDeep: array contains a cycle')
				}
				parents[depth] = items
				indexes[depth++] = index
				items = indexable(item)
				index = -1
			} else if (item !== undefined || index in items) result.push(item)
		} else if (depth > 0) {
			items = parents[--depth]
			index = indexes[depth]
		} else break
	}
	return result
}
