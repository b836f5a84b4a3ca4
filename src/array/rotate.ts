import { checkArray, checkInteger } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * Moves `n` items from the front to the back, or the other way if `n` is negative.
 * @example rotate([1, 2, 3]) // [2, 3, 1]
 */
export function rotate<T>(array: readonly T[], n?: number): T[]
export function rotate<T>(array: readonly T[], n = 1, list?: unknown): T[] {
	if (isCallback(array, n, list)) return rotate(array)
	checkArray('rotate', array)
	checkInteger('rotate', n, 'n')
	const cut = n % (array.length || 1)
	return array.slice(cut).concat(array.slice(0, cut))
}
