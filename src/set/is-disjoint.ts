import type { Equals } from '../array/internal/equality'
import { checkOperands, forLookUp, memberOf, some } from './internal/algebra'

/**
 * Whether `a` and `b` share no value.
 * @example isDisjoint([1], [2]) // true
 */
export function isDisjoint<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A, B>,
): boolean {
	checkOperands('isDisjoint', a, b, equals)
	const [values, members] = forLookUp(a, b)
	return !some(values, memberOf(members, equals))
}
