import type { Equals } from '../array/internal/equality'
import { checkOperands, sift } from './internal/algebra'

/**
 * The values of `a` that are not in `b`.
 * @example difference([1, 2], [2, 3]) // Set {1}
 */
export function difference<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A> {
	checkOperands('difference', a, b, equals)
	return sift(a, b, equals, false)
}
