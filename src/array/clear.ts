import { resize } from './internal/in-place'

/**
 * Empties the array and returns it.
 * @example clear(queue)
 */
export function clear<T>(array: T[]): T[] {
	resize('clear', array, () => {
		array.length = 0
	})
	return array
}
