import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * All but the first `n` items.
 * @example drop([1, 2, 3]) // [2, 3]
 */
export function drop<T>(array: readonly T[], n?: number): T[]
export function drop<T>(array: readonly T[], n = 1, list?: unknown): T[] {
	if (isCallback(array, n, list)) return drop(array)
	checkArray('drop', array)
	checkCount('drop', n, 'n')
	return array.slice(n)
}
