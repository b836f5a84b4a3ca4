import { type Amount, addUp } from './internal/amounts'
import type { AnySelector, PathTo } from './internal/selector'

/**
 * The mean of the numbers, skipping `null` and `undefined`; `NaN` if there are none.
 * @example average([1, 2, 6]) // 3
 */
export function average(array: readonly Amount[]): number
export function average<T>(array: readonly T[], by: (item: T) => Amount): number
export function average<T, P extends string>(array: readonly T[], by: PathTo<T, P, Amount>): number
export function average<T>(array: readonly T[], by?: AnySelector<T>): number {
	const { total, count } = addUp('average', array, by)
	return total / count
}
