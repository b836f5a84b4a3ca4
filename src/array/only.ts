import { checkArray } from './internal/check'

/**
 * The item if there is exactly one, and otherwise `undefined`.
 * @example only(['a']) // 'a'
 */
export function only<T>(array: readonly T[]): T | undefined {
	checkArray('only', array)
	return array.length === 1 ? array[0] : undefined
}
