import type { Equals } from '../array/internal/equality'
import { checkOperands, flipped, includesAll } from './internal/algebra'

/**
 * Whether every value of `b` is in `a`.
 * @example isSuperset([1, 2], [1]) // true
 */
export function isSuperset<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A, B>,
): boolean {
	checkOperands('isSuperset', a, b, equals)
	return includesAll(a, b, flipped(equals))
}
