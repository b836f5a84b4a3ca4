import { checkArray, checkArrays } from './internal/check'
import { common } from './internal/combine'
import { sift } from './internal/members'
import { indexable, inOneForm } from './internal/tracking'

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
