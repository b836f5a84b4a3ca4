import { checkArray, checkFunction, checkInteger } from './check'
import type { Equals } from './equality'
import { distinct } from './members'
import { type Selector, selectAll } from './selector'
import { indexable } from './tracking'

/** `T` without its falsy values. */
export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>

/** Computes what replaces a nullish value. */
export type Replacer<T, R> = (value: Extract<T, null> | undefined, index: number) => R

/**
 * Drops `null`, `undefined` and holes.
 * @example compact([0, null, 1]) // [0, 1]
 */
export function compact<T>(array: readonly T[]): NonNullable<T>[] {
	checkArray('compact', array)
	return array.filter((item): item is NonNullable<T> => item != null)
}

/**
 * Drops every falsy value.
 * @example truthy([0, '', 'a']) // ['a']
 */
export function truthy<T>(array: readonly T[]): Truthy<T>[] {
	checkArray('truthy', array)
	return array.filter(Boolean) as Truthy<T>[]
}

/**
 * Drops holes, and nothing else.
 * @example densify([1, , undefined]) // [1, undefined]
 */
export function densify<T>(array: readonly T[]): T[] {
	checkArray('densify', array)
	return array.filter(() => true)
}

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

/**
 * Moves `n` items from the front to the back, or the other way if `n` is negative.
 * @example rotate([1, 2, 3]) // [2, 3, 1]
 */
export function rotate<T>(array: readonly T[], n = 1): T[] {
	checkArray('rotate', array)
	checkInteger('rotate', n, 'n')
	const cut = n % (array.length || 1)
	return array.slice(cut).concat(array.slice(0, cut))
}

/**
 * The first of each distinct value, or of each distinct key.
 * @example unique([1, 2, 1]) // [1, 2]
 */
export function unique<T, P extends string = never>(array: readonly T[], by?: Selector<T, P>): T[] {
	checkArray('unique', array)
	const items = indexable(array)
	return distinct(items, by === undefined ? items : selectAll('unique', items, by))
}

/**
 * The items that equal none kept before them. Quadratic: prefer `unique` with a key.
 * @example uniqueWith([1, 1.1, 2], (a, b) => Math.abs(a - b) < 0.5) // [1, 2]
 */
export function uniqueWith<T>(array: readonly T[], equals: Equals<T>): T[] {
	checkArray('uniqueWith', array)
	checkFunction('uniqueWith', equals, 'equals')
	const kept: T[] = []
	for (const item of array) if (!kept.some((earlier) => equals(earlier, item))) kept.push(item)
	return kept
}

/**
 * The items in a uniformly random order. `random` gives numbers in [0, 1), as `Math.random` does.
 * @example shuffle(cards)
 */
export function shuffle<T>(array: readonly T[], random: () => number = Math.random): T[] {
	checkArray('shuffle', array)
	checkFunction('shuffle', random, 'random')
	const items = [...array]
	for (let i = items.length - 1; i > 0; i--) {
		const j = Math.floor(random() * (i + 1))
		if (!(j >= 0 && j <= i)) throw new RangeError('shuffle: random must return a number in [0, 1)')
		const item = items[i]
		items[i] = items[j]
		items[j] = item
	}
	return items
}
