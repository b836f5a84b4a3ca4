import type { Equals } from '../array/internal/equality'
import { inOneForm } from '../array/internal/tracking'
import { checkOperands, collect } from './internal/algebra'

/**
 * The values in `a` or `b`.
 * @example union([1, 2], new Set([2, 3])) // Set {1, 2, 3}
 */
export function union<A, B = A>(
	a: Iterable<A>,
	b: Iterable<B>,
	equals?: Equals<A | B>,
): Set<A | B> {
	checkOperands('union', a, b, equals)
	const [left, right] = inOneForm([a, b])
	return collect(collect(new Set<A | B>(), left, equals), right, equals)
}
