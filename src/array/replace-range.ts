import { checkArray, checkCount, checkNoMore, toPosition } from './internal/check'
import { resize, splice } from './internal/in-place'

/**
 * Puts the items in place of `count` items from `start` on, and returns those.
 * @example replaceRange([1, 2, 3], 0, 2, [9]) // [1, 2]
 */
export function replaceRange<T>(array: T[], start: number, count: number, items: readonly T[]): T[]
export function replaceRange<T>(
	array: T[],
	start: number,
	count: number,
	items: readonly T[],
	extra?: unknown,
): T[] {
	return resize('replaceRange', array, () => {
		checkCount('replaceRange', count, 'count')
		checkArray('replaceRange', items, 'items')
		checkNoMore('replaceRange', extra, 'items')
		return splice(array, toPosition('replaceRange', start, 'start', array.length), count, [
			...items,
		])
	})
}
