import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * All but the last `n` items.
 * @example dropLast([1, 2, 3]) // [1, 2]
 */
export function dropLast<T>(array: readonly T[], n?: number): T[]
export function dropLast<T>(array: readonly T[], n = 1, list?: unknown): T[] {
	if (isCallback(array, n, list)) return dropLast(array)
	checkArray('dropLast', array)
	checkCount('dropLast', n, 'n')
	return array.slice(0, Math.max(array.length - n, 0))
}
