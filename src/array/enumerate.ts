import { checkArray, checkInteger } from './internal/check'

/**
 * Pairs of a counter and an item.
 * @example enumerate(['a', 'b'], 1) // [[1, 'a'], [2, 'b']]
 */
export function enumerate<T>(array: readonly T[], start = 0): [number, T][] {
	checkArray('enumerate', array)
	checkInteger('enumerate', start, 'start')
	return [...array].map((item, i) => [start + i, item])
}
