import { checkArray, checkArrays } from './check'
import { sameValueZero } from './equality'
import { distinct, membersOf } from './members'
import { type Selector, selectAll } from './selector'
import { indexable } from './tracking'

/** The element type of any of the arrays. */
export type ElementOf<Arrays extends readonly (readonly unknown[])[]> = Arrays[number][number]

function concatenate<T>(arrays: readonly (readonly T[])[]): readonly T[] {
	return arrays.length === 1 ? indexable(arrays[0]) : ([] as T[]).concat(...arrays.map(indexable))
}

/** Keeps the items that are among `values` if `wanted`, and the others if not. */
function sift<T>(items: readonly T[], values: readonly unknown[], wanted: boolean): T[] {
	const members = membersOf(values)
	const kept: T[] = []
	for (let i = 0; i < items.length; i++) if (members.has(items[i]) === wanted) kept.push(items[i])
	return kept
}

/**
 * The distinct values of all the arrays, in first-seen order.
 * @example union([1, 2], [2, 3]) // [1, 2, 3]
 */
export function union<Arrays extends readonly (readonly unknown[])[]>(
	...arrays: Arrays
): ElementOf<Arrays>[] {
	checkArrays('union', arrays)
	return distinct(concatenate(arrays))
}

/**
 * The first item for each distinct key, across all the arrays.
 * @example unionBy('id', saved, drafts)
 */
export function unionBy<T, const P = never>(by: Selector<T, P>, ...arrays: (readonly T[])[]): T[] {
	checkArrays('unionBy', arrays)
	const items = concatenate(arrays)
	return distinct(items, selectAll('unionBy', items, by))
}

/**
 * The distinct values that every array has, in the order of the first.
 * @example intersection([1, 2, 2, 3], [3, 2]) // [2, 3]
 */
export function intersection<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[]
export function intersection<T>(...arrays: (readonly T[])[]): T[]
export function intersection(...arrays: (readonly unknown[])[]): unknown[] {
	checkArrays('intersection', arrays)
	let items = indexable(arrays[0] ?? [])
	if (arrays.length < 2) return distinct(items)
	for (let other = 1; other < arrays.length; other++) {
		const unclaimed = membersOf(indexable(arrays[other]))
		const kept: unknown[] = []
		for (let i = 0; i < items.length; i++) if (unclaimed.delete(items[i])) kept.push(items[i])
		items = kept
	}
	return items as unknown[]
}

/**
 * The distinct values found in an odd number of the arrays, in first-seen order.
 * @example xor([1, 2], [2, 3]) // [1, 3]
 */
export function xor<Arrays extends readonly (readonly unknown[])[]>(
	...arrays: Arrays
): ElementOf<Arrays>[] {
	checkArrays('xor', arrays)
	const isOdd = new Map<unknown, boolean>()
	for (const array of arrays) {
		for (const value of distinct(indexable(array))) isOdd.set(value, !isOdd.get(value))
	}
	return [...isOdd.keys()].filter((value) => isOdd.get(value))
}

/**
 * The items that none of the others has, duplicates kept.
 * @example difference([1, 1, 2, 3], [2], [3]) // [1, 1]
 */
export function difference<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
	checkArray('difference', array)
	checkArrays('difference', others, 'others')
	return sift(indexable(array), concatenate(others), false)
}

/**
 * The items that all the others have, duplicates kept.
 * @example intersectAll([1, 2, 2, 3], [2, 3], [2]) // [2, 2]
 */
export function intersectAll<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
	checkArray('intersectAll', array)
	checkArrays('intersectAll', others, 'others')
	if (others.length === 0) return [...array]
	// Narrowing the others first keeps the cost linear however many duplicates `array` has.
	const common = others.map(indexable).reduce((kept, other) => sift(other, kept, true))
	return sift(indexable(array), common, true)
}

/**
 * The leading items that both arrays share.
 * @example commonPrefix(['usr', 'lib'], ['usr', 'bin']) // ['usr']
 */
export function commonPrefix<T>(a: readonly T[], b: readonly unknown[]): T[] {
	checkArray('commonPrefix', a, 'a')
	checkArray('commonPrefix', b, 'b')
	const others = b.values()
	const prefix: T[] = []
	for (const item of a) {
		const other = others.next()
		if (other.done || !sameValueZero(item, other.value)) break
		prefix.push(item)
	}
	return prefix
}
