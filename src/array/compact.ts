import { checkArray } from './internal/check'

/**
 * Drops `null`, `undefined` and holes.
 * @example compact([0, null, 1]) // [0, 1]
 */
export function compact<T>(array: readonly T[]): NonNullable<T>[] {
	checkArray('compact', array)
	return array.filter((item): item is NonNullable<T> => item != null)
}
