import { checkArray } from './check'
import { type Equals, toEquals } from './equality'
import { indexable, inOneForm } from './tracking'

/** Checks the arguments of a search, and gives them in the form that its loop takes. */
export function toSearch<A, B>(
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

export function occursAt<A, B>(
	part: readonly A[],
	whole: readonly B[],
	start: number,
	same: Equals<A, B>,
): boolean {
	for (let i = 0; i < part.length; i++) if (!same(part[i], whole[start + i])) return false
	return true
}
