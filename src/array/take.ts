import { checkArray, checkCount, toPosition } from './internal/check'

/**
 * Up to `count` items from `start`, which may count from the end.
 * @example take([1, 2, 3, 4], 2, 1) // [2, 3]
 */
export function take<T>(array: readonly T[], count: number, start = 0): T[] {
	checkArray('take', array)
	checkCount('take', count, 'count')
	const from = toPosition('take', start, 'start', array.length)
	return array.slice(from, from + count)
}
