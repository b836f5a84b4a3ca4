import { checkArray, checkCount, checkInteger } from './internal/check'

/**
 * The items, `n` times over.
 * @example repeat([1, 2], 2) // [1, 2, 1, 2]
 */
export function repeat<T>(array: readonly T[], n: number): T[] {
	checkArray('repeat', array)
	checkInteger('repeat', n, 'n')
	checkCount('repeat', n, 'n')
	const items = [...array]
	const length = items.length * n
	if (length >= 2 ** 32) throw new RangeError('repeat: n makes the result too long for an array')
	const result = Array<T>(length)
	for (let i = 0; i < length; i++) result[i] = items[i % items.length]
	return result
}
