import type { Equals } from './internal/equality'
import { toSearch } from './internal/sequences'

/**
 * Whether the items of `part` appear in `whole` in order, with or without gaps.
 * @example isSubsequence([1, 3], [1, 2, 3]) // true
 */
export function isSubsequence<A, B = A>(
	part: readonly A[],
	whole: readonly B[],
	equals?: Equals<A, B>,
): boolean {
	const [wanted, items, same] = toSearch('isSubsequence', part, whole, equals)
	let found = 0
	for (const item of items) {
		if (found === wanted.length) break
		if (same(wanted[found], item)) found++
	}
	return found === wanted.length
}
