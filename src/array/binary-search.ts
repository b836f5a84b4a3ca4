import { compare as defaultCompare } from '../shared/compare'
import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'

/**
 * The index of the first item that ties with `value` in a sorted array, or -1.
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
	return low < array.length && compare(array[low], value) === 0 ? low : -1
}
