import { resize } from './internal/in-place'
import { inOneForm } from './internal/tracking'

/**
 * Appends each value that the array does not have yet, and returns the new length.
 * @example pushUnique([1, 2], 2, 3) // 3
 */
export function pushUnique<T>(array: T[], ...values: T[]): number {
	return resize('pushUnique', array, () => {
		const [held, offered] = inOneForm([array, values])
		const absent = new Set(offered)
		for (const item of held) if (absent.delete(item) && absent.size === 0) break
		for (const value of absent) array.push(value)
		return array.length
	})
}
