import type { Equals } from '../array/internal/equality'
import { checkOperands, includesAll } from './internal/algebra'

/**
 * Whether every value of `a` is in `b`.
 * @example isSubset([1], [1, 2]) // true
 */
export function isSubset<A, B = A>(a: Iterable<A>, b: Iterable<B>, equals?: Equals<A, B>): boolean {
	checkOperands('isSubset', a, b, equals)
	return includesAll(b, a, equals)
}
