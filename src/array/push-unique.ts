import { resize } from './internal/in-place'
import { inOneForm } from './internal/tracking'

/** For up to this many values, a native search for each is cheaper than one pass of our own. */
const MAX_SEARCHES = 32

/**
 * Appends each value that the array does not have yet, and returns the new length.
 * @example pushUnique([1, 2], 2, 3) // 3
 */
export function pushUnique<T>(array: T[], ...values: T[]): number {
	return resize('pushUnique', array, () => {
		if (values.length <= MAX_SEARCHES) {
			for (const value of values) if (!array.includes(value)) array.push(value)
			return array.length
		}
		const [held, offered] = inOneForm([array, values])
		const absent = new Set(offered)
		for (const item of held) if (absent.delete(item) && absent.size === 0) break
		for (const value of absent) array.push(value)
		return array.length
	})
}
