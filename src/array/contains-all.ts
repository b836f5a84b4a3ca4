import { checkArray } from './internal/check'
import { type Equals, toEquals } from './internal/equality'
import { sift } from './internal/members'
import { indexable, inOneForm } from './internal/tracking'

/**
 * Whether the array has every one of the values.
 * @example containsAll([1, 2, 3], [3, 1]) // true
 */
export function containsAll<T, V = T>(
	array: readonly T[],
	values: readonly V[],
	equals?: Equals<T, V>,
): boolean {
	checkArray('containsAll', array)
	checkArray('containsAll', values, 'values')
	if (equals === undefined) {
		const [held, wanted] = inOneForm([array, values])
		return sift(indexable(wanted), indexable(held), 'strangers').length === 0
	}
	const same = toEquals('containsAll', equals)
	const items = [...array]
	return [...values].every((value) => items.some((item) => same(item, value)))
}
