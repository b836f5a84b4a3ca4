import { checkArray } from './internal/check'

/**
 * Drops holes, and nothing else.
 * @example densify([1, , undefined]) // [1, undefined]
 */
export function densify<T>(array: readonly T[]): T[] {
	checkArray('densify', array)
	return array.filter(() => true)
}
