import { checkArray } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * Splits into arrays of `size` items; the last may be shorter.
 * @example chunk([1, 2, 3], 2) // [[1, 2], [3]]
 */
export function chunk<T>(array: readonly T[], size?: number): T[][]
export function chunk<T>(array: readonly T[], size = 1, list?: unknown): T[][] {
	if (isCallback(array, size, list)) return chunk(array)
	checkArray('chunk', array)
	if (!Number.isInteger(size) || size < 1) {
		const Kind = typeof size === 'number' ? RangeError : TypeError
		throw new Kind('chunk: size must be a positive integer')
	}
	const chunks = Array<T[]>(Math.ceil(array.length / size))
	for (let i = 0; i < chunks.length; i++) chunks[i] = array.slice(i * size, i * size + size)
	return chunks
}
