import { sameValueZero } from '../shared/same'
import { checkArray } from './check'
import { type Equals, toEquals } from './equality'
import { indexable, inOneForm } from './tracking'

/** Checks the arguments of a search, and gives them in the form that its loop takes. */
function toSearch<A, B>(
	caller: string,
	part: readonly A[],
	whole: readonly B[],
	equals: Equals<A, B> | undefined,
): [wanted: readonly A[], items: readonly B[], same: Equals<A, B>] {
	checkArray(caller, part, 'part')
	checkArray(caller, whole, 'whole')
	const same = toEquals(caller, equals)
	const [wanted, items] = inOneForm([part, whole])
	return [indexable(wanted), indexable(items), same]
}

/**
 * Whether the arrays have equal items in the same order.
 * @example equals([1, NaN], [1, NaN]) // true
 */
export function equals<A, B = A>(a: readonly A[], b: readonly B[], equals?: Equals<A, B>): boolean {
	checkArray('equals', a, 'a')
	checkArray('equals', b, 'b')
	const same = toEquals('equals', equals)
	if (a.length !== b.length) return false
	const [left, right] = inOneForm([a, b])
	return occursAt(indexable(left), indexable(right), 0, same)
}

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

function occursAt<A, B>(
	part: readonly A[],
	whole: readonly B[],
	start: number,
	same: Equals<A, B>,
): boolean {
	for (let i = 0; i < part.length; i++) if (!same(part[i], whole[start + i])) return false
	return true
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
