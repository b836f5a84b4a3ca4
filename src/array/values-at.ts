import { checkArray, checkInteger } from './internal/check'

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
