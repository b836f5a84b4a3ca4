import type { Equals } from '../array/internal/equality'
import { inOneForm } from '../array/internal/tracking'
import { asSet, checkOperands, collect, flipped, memberOf } from './internal/algebra'

/**
 * The values in only one of `a` and `b`.
 * @example symmetricDifference([1, 2], [2, 3]) // Set {1, 3}
 */
export function symmetricDifference<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A | B> {
	checkOperands('symmetricDifference', a, b, equals)
	const [left, right] = inOneForm([a, b]).map(asSet<A | B>)
	const inLeft = memberOf(left, flipped(equals))
	const inRight = memberOf(right, equals)
	const result = collect(new Set<A | B>(), left, equals, (value) => !inRight(value))
	return collect(result, right, equals, (value) => !inLeft(value))
}
