import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * The last item, or with `n` an array of the last `n`.
 * @example last([1, 2, 3], 2) // [2, 3]
 */
export function last<T>(array: readonly T[]): T | undefined
export function last<T>(array: readonly T[], n: number): T[]
/** As the callback of `map`. */
export function last<T>(array: readonly T[], index: number, list: readonly unknown[]): T | undefined
export function last<T>(array: readonly T[], n?: number, list?: unknown): T | T[] | undefined {
	checkArray('last', array)
	if (n === undefined || isCallback(array, n, list))
		return array.length > 0 ? array[array.length - 1] : undefined
	checkCount('last', n, 'n')
	return array.slice(Math.max(array.length - n, 0))
}
