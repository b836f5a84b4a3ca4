import type { Equals } from '../array/internal/equality'
import { inOneForm } from '../array/internal/tracking'
import { asSet, checkOperands, flipped, includesAll } from './internal/algebra'

/**
 * Whether `a` and `b` have the same values, whatever their order and repeats.
 * @example areEqual([1, 2, 2], [2, 1]) // true
 */
export function areEqual<A, B = A>(a: Iterable<A>, b: Iterable<B>, equals?: Equals<A, B>): boolean {
	checkOperands('areEqual', a, b, equals)
	const [first, second] = inOneForm([a, b])
	const left = asSet(first)
	const right = asSet(second)
	if (!equals) return left.size === right.size && includesAll(right, left)
	return includesAll(right, left, equals) && includesAll(left, right, flipped(equals))
}
