import { checkArrays } from './internal/check'
import { concatenate, type ElementOf } from './internal/combine'
import { distinct } from './internal/members'
import { inOneForm } from './internal/tracking'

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
