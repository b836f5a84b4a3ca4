import { checkArray, checkNoMore, toPosition } from './internal/check'
import { resize, splice } from './internal/in-place'

/**
 * Inserts the items before `index` and returns the array.
 * @example insertAt([1, 4], 1, [2, 3]) // [1, 2, 3, 4]
 */
export function insertAt<T>(array: T[], index: number, items: readonly T[]): T[]
export function insertAt<T>(array: T[], index: number, items: readonly T[], extra?: unknown): T[] {
	resize('insertAt', array, () => {
		checkArray('insertAt', items, 'items')
		checkNoMore('insertAt', extra, 'items')
		splice(array, toPosition('insertAt', index, 'index', array.length), 0, [...items])
	})
	return array
}
