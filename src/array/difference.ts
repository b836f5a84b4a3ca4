import { checkArray, checkArrays } from './internal/check'
import { concatenate } from './internal/combine'
import { sift } from './internal/members'
import { indexable, inOneForm } from './internal/tracking'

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
