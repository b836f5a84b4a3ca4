import type { Equals } from '../array/internal/equality'
import { checkOperands, sift } from './internal/algebra'

/**
 * The values of `a` that are in `b`.
 * @example intersection([1, 2], [2, 3]) // Set {2}
 */
export function intersection<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A> {
	checkOperands('intersection', a, b, equals)
	return sift(a, b, equals, true)
}
