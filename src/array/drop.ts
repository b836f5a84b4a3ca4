import { checkArray, checkCount } from './internal/check'

/**
 * All but the first `n` items.
 * @example drop([1, 2, 3]) // [2, 3]
 */
export function drop<T>(array: readonly T[], n = 1): T[] {
	checkArray('drop', array)
	checkCount('drop', n, 'n')
	return array.slice(n)
}
