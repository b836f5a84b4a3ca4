import { checkArrays } from './internal/check'
import type { ElementOf } from './internal/combine'
import { distinct } from './internal/members'
import { indexable, inOneForm } from './internal/tracking'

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
