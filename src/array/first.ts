import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * The first item, or with `n` an array of the first `n`.
 * @example first([1, 2, 3], 2) // [1, 2]
 */
export function first<T>(array: readonly [T, ...unknown[]]): T
export function first<T>(array: readonly T[]): T | undefined
export function first<T>(array: readonly T[], n: number): T[]
/** As the callback of `map`. */
export function first<T>(
	array: readonly T[],
	index: number,
	list: readonly unknown[],
): T | undefined
export function first<T>(array: readonly T[], n?: number, list?: unknown): T | T[] | undefined {
	checkArray('first', array)
	if (n === undefined || isCallback(array, n, list)) return array[0]
	checkCount('first', n, 'n')
	return array.slice(0, n)
}
