import { checkCount, toPosition } from './internal/check'
import { resize } from './internal/in-place'

/**
 * Removes `count` items from `index` on, and returns them.
 * @example removeAt(['a', 'b', 'c'], 1) // ['b']
 */
export function removeAt<T>(array: T[], index: number, count = 1): T[] {
	return resize('removeAt', array, () => {
		checkCount('removeAt', count, 'count')
		return array.splice(toPosition('removeAt', index, 'index', array.length), count)
	})
}
