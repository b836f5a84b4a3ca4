import { checkArrays } from './internal/check'
import { common } from './internal/combine'
import { distinct, sift } from './internal/members'
import { indexable, inOneForm } from './internal/tracking'

/**
 * The distinct values that every array has, in the order of the first.
 * @example intersection([1, 2, 2, 3], [3, 2]) // [2, 3]
 */
export function intersection<T>(array?: readonly T[], ...others: (readonly unknown[])[]): T[]
export function intersection(...given: unknown[]): unknown[] {
	const arrays = given as (readonly unknown[])[]
	checkArrays('intersection', arrays)
	const [first = [], ...others] = inOneForm(arrays).map(indexable)
	return others.length === 0 ? distinct(first) : sift(first, common(others), 'once')
}
