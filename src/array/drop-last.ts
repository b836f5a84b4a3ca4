import { checkArray, checkCount } from './internal/check'

/**
 * All but the last `n` items.
 * @example dropLast([1, 2, 3]) // [1, 2]
 */
export function dropLast<T>(array: readonly T[], n = 1): T[] {
	checkArray('dropLast', array)
	checkCount('dropLast', n, 'n')
	return array.slice(0, Math.max(array.length - n, 0))
}
