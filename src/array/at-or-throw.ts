import { checkArray, checkInteger } from './internal/check'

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
