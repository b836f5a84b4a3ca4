import { sameValueZero } from '../shared/same-value-zero'
import type { Equals } from './internal/equality'
import { occursAt, toSearch } from './internal/sequences'

/**
 * Whether the items of `part` appear in `whole` one right after another.
 * @example isSubarray([2, 3], [1, 2, 3]) // true
 */
export function isSubarray<A, B = A>(
	part: readonly A[],
	whole: readonly B[],
	equals?: Equals<A, B>,
): boolean {
	const [wanted, items, same] = toSearch('isSubarray', part, whole, equals)
	if (same === sameValueZero) return containsRun(wanted, items)
	// A custom equality need not be transitive, so no start can be ruled out from another.
	for (let start = 0; start + wanted.length <= items.length; start++) {
		if (occursAt(wanted, items, start, same)) return true
	}
	return false
}

/** Knuth-Morris-Pratt, in linear time. */
function containsRun(part: readonly unknown[], whole: readonly unknown[]): boolean {
	// For a match of each length, the longest shorter match that ends at the same place.
	const fallback = [0, 0]
	const extend = (matched: number, item: unknown): number => {
		while (matched > 0 && !sameValueZero(part[matched], item)) matched = fallback[matched]
		return sameValueZero(part[matched], item) ? matched + 1 : 0
	}
	for (let i = 1; i < part.length; i++) fallback.push(extend(fallback[i], part[i]))
	let matched = 0
	for (let i = 0; i < whole.length && matched < part.length; i++)
		matched = extend(matched, whole[i])
	return matched === part.length
}
