import { sift } from './members'
import { indexable } from './tracking'

/** The element type of any of the arrays. */
export type ElementOf<Arrays extends readonly (readonly unknown[])[]> = Arrays[number][number]

export function concatenate<T>(arrays: readonly (readonly T[])[]): readonly T[] {
	if (arrays.length <= 1) return indexable(arrays[0] ?? [])
	// By halves, since there may be too many arrays to spread.
	const half = arrays.length >> 1
	return concatenate(arrays.slice(0, half)).concat(concatenate(arrays.slice(half)))
}

/** The values that all the arrays have. Each array is read once, and indexed at most once. */
export function common(arrays: readonly (readonly unknown[])[]): readonly unknown[] {
	return arrays.reduce((kept, array) => sift(array, kept, 'once'))
}
