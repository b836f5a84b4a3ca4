import { checkArray, checkInteger } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * Pairs of a counter and an item.
 * @example enumerate(['a', 'b'], 1) // [[1, 'a'], [2, 'b']]
 */
export function enumerate<T>(array: readonly T[], start?: number): [number, T][]
export function enumerate<T>(array: readonly T[], start = 0, list?: unknown): [number, T][] {
	if (isCallback(array, start, list)) return enumerate(array)
	checkArray('enumerate', array)
	checkInteger('enumerate', start, 'start')
	return [...array].map((item, i) => [start + i, item])
}
