import { compare as defaultCompare, isUnordered } from '../shared/compare'
import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'
import { sameValue } from './internal/deep-equality'

/**
 * The index of the first item that ties with `value` in a sorted array, or -1. Objects that
 * nothing orders need a `compare`.
 * @example binarySearch([1, 3, 3, 5], 3) // 1
 */
export function binarySearch<T, V = T>(
	array: readonly T[],
	value: V,
	compare: (item: T, value: V) => number = defaultCompare,
): number {
	checkArray('binarySearch', array)
	expectFunction('binarySearch', compare, 'compare')
	let low = 0
	let high = array.length
	while (low < high) {
		const middle = low + ((high - low) >>> 1)
		if (compare(array[middle], value) < 0) low = middle + 1
		else high = middle
	}
	if (low === array.length || compare(array[low], value) !== 0) return -1
	if (compare === defaultCompare && !sameValue(array[low], value) && lacksOrder(value)) {
		throw new TypeError('binarySearch: value has no order of its own, so compare must be given')
	}
	return low
}

/** Whether the value, or anything in its arrays, would tie with every other object. */
function lacksOrder(value: unknown): boolean {
	const reached = new Set([value])
	for (const part of reached) {
		if (isUnordered(part)) return true
		if (Array.isArray(part)) for (const element of part) reached.add(element)
	}
	return false
}
