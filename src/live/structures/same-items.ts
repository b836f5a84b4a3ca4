import { same } from '../../shared/same'

/** How many items two lists share at the front, and how many of the others at the back. */
export function commonEnds(
	old: ArrayLike<unknown>,
	next: ArrayLike<unknown>,
): [front: number, back: number] {
	const shorter = Math.min(old.length, next.length)
	let front = 0
	while (front < shorter && same(old[front], next[front])) front++
	let back = 0
	while (back < shorter - front && same(old[old.length - 1 - back], next[next.length - 1 - back]))
		back++
	return [front, back]
}

export function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
	return a.length === b.length && commonEnds(a, b)[0] === a.length
}
