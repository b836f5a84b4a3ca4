import { type Equals, toEquals } from './internal/equality'
import { resize } from './internal/in-place'

/**
 * Removes the first item equal to `value`, and returns whether there was one.
 * @example removeFirst(listeners, listener)
 */
export function removeFirst<T>(array: T[], value: T, equals?: Equals<T>): boolean {
	return resize('removeFirst', array, () => {
		const same = toEquals('removeFirst', equals)
		// `indexOf` knows an object in its raw and reactive forms, but misses `NaN` and holes.
		const index =
			equals === undefined && value !== undefined && !Number.isNaN(value)
				? array.indexOf(value)
				: array.findIndex((item) => same(item, value))
		if (index >= 0) array.splice(index, 1)
		return index >= 0
	})
}
