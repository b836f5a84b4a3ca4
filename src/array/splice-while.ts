import { toPosition } from './internal/check'
import { toTest } from './internal/compile-query'
import { resize, splice } from './internal/in-place'
import type { Query } from './internal/query-types'

/**
 * Removes items from `index` on for as long as they match, puts `items` there, and returns the
 * removed ones.
 * @example spliceWhile(['a', 'b', '-c'], 0, /^\w/) // ['a', 'b']
 */
export function spliceWhile<T>(array: T[], index: number, query: Query<T>, ...items: T[]): T[] {
	return resize('spliceWhile', array, () => {
		const test = toTest('spliceWhile', query)
		const start = toPosition('spliceWhile', index, 'index', array.length)
		let end = start
		while (end < array.length && test(array[end])) end++
		return splice(array, start, end - start, items)
	})
}
