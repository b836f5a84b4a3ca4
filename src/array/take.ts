import { checkArray, checkCount, checkInteger, toPosition } from './check'

/**
 * The first item, or with `n` an array of the first `n`.
 * @example first([1, 2, 3], 2) // [1, 2]
 */
export function first<T>(array: readonly [T, ...unknown[]]): T
export function first<T>(array: readonly T[]): T | undefined
export function first<T>(array: readonly T[], n: number): T[]
export function first<T>(array: readonly T[], n?: number): T | T[] | undefined {
	checkArray('first', array)
	if (n === undefined) return array[0]
	checkCount('first', n, 'n')
	return array.slice(0, n)
}

/**
 * The last item, or with `n` an array of the last `n`.
 * @example last([1, 2, 3], 2) // [2, 3]
 */
export function last<T>(array: readonly T[]): T | undefined
export function last<T>(array: readonly T[], n: number): T[]
export function last<T>(array: readonly T[], n?: number): T | T[] | undefined {
	checkArray('last', array)
	if (n === undefined) return array.length > 0 ? array[array.length - 1] : undefined
	checkCount('last', n, 'n')
	return array.slice(Math.max(array.length - n, 0))
}

/**
 * The item if there is exactly one, and otherwise `undefined`.
 * @example only(['a']) // 'a'
 */
export function only<T>(array: readonly T[]): T | undefined {
	checkArray('only', array)
	return array.length === 1 ? array[0] : undefined
}

/**
 * Up to `count` items from `start`, which may count from the end.
 * @example take([1, 2, 3, 4], 2, 1) // [2, 3]
 */
export function take<T>(array: readonly T[], count: number, start = 0): T[] {
	checkArray('take', array)
	checkCount('take', count, 'count')
	const from = toPosition('take', start, 'start', array.length)
	return array.slice(from, from + count)
}

/**
 * All but the first `n` items.
 * @example drop([1, 2, 3]) // [2, 3]
 */
export function drop<T>(array: readonly T[], n = 1): T[] {
	checkArray('drop', array)
	checkCount('drop', n, 'n')
	return array.slice(n)
}

/**
 * All but the last `n` items.
 * @example dropLast([1, 2, 3]) // [1, 2]
 */
export function dropLast<T>(array: readonly T[], n = 1): T[] {
	checkArray('dropLast', array)
	checkCount('dropLast', n, 'n')
	return array.slice(0, Math.max(array.length - n, 0))
}

/**
 * The item at each index, or `undefined` where there is none. Negatives count from the end.
 * @example valuesAt(['a', 'b', 'c'], 0, -1) // ['a', 'c']
 */
export function valuesAt<T>(array: readonly T[], ...indexes: number[]): (T | undefined)[] {
	checkArray('valuesAt', array)
	return indexes.map((index) => {
		checkInteger('valuesAt', index, 'each index')
		return array.at(index)
	})
}

/**
 * The item at `index`, or a `RangeError` if that is out of bounds. Negatives count from the end.
 * @example atOrThrow(['a', 'b'], -1) // 'b'
 */
export function atOrThrow<T>(array: readonly T[], index: number): T {
	checkArray('atOrThrow', array)
	checkInteger('atOrThrow', index, 'index')
	const { length } = array
	if (index < -length || index >= length) {
		throw new RangeError(`atOrThrow: index ${index} is out of bounds for length ${length}`)
	}
	return array[index < 0 ? length + index : index]
}
