import { sameValueZero } from '../shared/same'
import { checkArray, checkArrays } from './check'
import { distinct, sift } from './members'
import { type Selector, selectAll } from './selector'
import { indexable, inOneForm } from './tracking'

/** The element type of any of the arrays. */
export type ElementOf<Arrays extends readonly (readonly unknown[])[]> = Arrays[number][number]

function concatenate<T>(arrays: readonly (readonly T[])[]): readonly T[] {
	if (arrays.length <= 1) return indexable(arrays[0] ?? [])
	// By halves, since there may be too many arrays to spread.
	const half = arrays.length >> 1
	return concatenate(arrays.slice(0, half)).concat(concatenate(arrays.slice(half)))
}

/** The values that all the arrays have. Each array is read once, and indexed at most once. */
function common(arrays: readonly (readonly unknown[])[]): readonly unknown[] {
	return arrays.reduce((kept, array) => sift(array, kept, 'once'))
}

/**
 * The distinct values of all the arrays, in first-seen order.
 * @example union([1, 2], [2, 3]) // [1, 2, 3]
 */
export function union<Arrays extends readonly (readonly unknown[])[]>(
	...arrays: Arrays
): ElementOf<Arrays>[] {
	checkArrays('union', arrays)
	return distinct(concatenate(inOneForm(arrays)))
}

/**
 * The first item for each distinct key, across all the arrays.
 * @example unionBy('id', saved, drafts)
 */
export function unionBy<T, P extends string = never>(
	by: Selector<T, P>,
	...arrays: (readonly T[])[]
): T[] {
	checkArrays('unionBy', arrays)
	const items = concatenate(inOneForm(arrays))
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
	const [first = [], ...others] = inOneForm(arrays).map(indexable)
	return others.length === 0 ? distinct(first) : sift(first, common(others), 'once')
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
	for (const array of inOneForm(arrays)) {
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
	const [items, ...rest] = inOneForm([array, ...others])
	return sift(indexable(items), concatenate(rest), 'strangers')
}

/**
 * The items that all the others have, duplicates kept.
 * @example intersectAll([1, 2, 2, 3], [2, 3], [2]) // [2, 2]
 */
export function intersectAll<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
	checkArray('intersectAll', array)
	checkArrays('intersectAll', others, 'others')
	if (others.length === 0) return [...array]
	const [items, ...rest] = inOneForm([array, ...others])
	return sift(indexable(items), common(rest.map(indexable)), 'members')
}

/**
 * The leading items that both arrays share.
 * @example commonPrefix(['usr', 'lib'], ['usr', 'bin']) // ['usr']
 */
export function commonPrefix<T>(a: readonly T[], b: readonly unknown[]): T[] {
	checkArray('commonPrefix', a, 'a')
	checkArray('commonPrefix', b, 'b')
	const [left, right] = inOneForm([a, b])
	const others = right.values()
	const prefix: T[] = []
	for (const item of left) {
		const other = others.next()
		if (other.done || !sameValueZero(item, other.value)) break
		prefix.push(item)
	}
	return prefix
}
