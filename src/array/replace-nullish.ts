import { checkArray } from './internal/check'

/** Computes what replaces a nullish value. */
export type Replacer<T, R> = (value: Extract<T, null> | undefined, index: number) => R

/**
 * Replaces `null`, `undefined` and holes: by a function's result, by the element of another array
 * at the same index, or by a value.
 * @example replaceNullish([1, null], 0) // [1, 0]
 */
export function replaceNullish<T, R>(
	array: readonly T[],
	replacement: Replacer<T, R>,
): (NonNullable<T> | R)[]
export function replaceNullish<T, R>(
	array: readonly T[],
	replacement: readonly R[],
): (NonNullable<T> | R)[]
export function replaceNullish<T, R>(array: readonly T[], replacement: R): (NonNullable<T> | R)[]
export function replaceNullish(array: readonly unknown[], replacement: unknown): unknown[] {
	checkArray('replaceNullish', array)
	const items = [...array]
	if (typeof replacement === 'function') return items.map((item, i) => item ?? replacement(item, i))
	if (Array.isArray(replacement)) return items.map((item, i) => item ?? replacement[i])
	return items.map((item) => item ?? replacement)
}
