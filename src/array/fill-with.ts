import { expectFunction } from '../shared/expect-function'
import { checkArray, toPosition } from './internal/check'
import { splice } from './internal/in-place'
import { batched } from './internal/tracking'

/**
 * Sets each element from `start` up to `end` to `fn(index)`, and returns the array.
 * @example fillWith(Array(3), (i) => i * 2) // [0, 2, 4]
 */
export function fillWith<T>(array: T[], fn: (index: number) => T, start = 0, end = Infinity): T[] {
	checkArray('fillWith', array)
	expectFunction('fillWith', fn, 'fn')
	if (Object.isFrozen(array)) throw new TypeError('fillWith: array must not be frozen')
	batched(array, () => {
		const from = toPosition('fillWith', start, 'start', array.length)
		const to = toPosition('fillWith', end, 'end', array.length)
		const values: T[] = []
		for (let i = from; i < to; i++) values.push(fn(i))
		splice(array, from, values.length, values)
	})
	return array
}
