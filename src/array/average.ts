import { type Amount, addUp } from './internal/amounts'
import type { Having, Key, PathTo } from './internal/path-types'
import type { AnySelector } from './internal/selector'

/**
 * The mean of the numbers, skipping `null` and `undefined`; `NaN` if there are none.
 * @example average([1, 2, 6]) // 3
 */
export function average<K extends string>(array: readonly Having<K, Amount>[], by: Key<K>): number
export function average(array: readonly Amount[]): number
export function average<T>(array: readonly T[], by: (item: T) => Amount): number
export function average<T, P extends string>(array: readonly T[], by: PathTo<T, P, Amount>): number
export function average<T>(array: readonly T[], by?: AnySelector<T>, extra?: unknown): number {
	const { total, count } = addUp('average', array, by, extra)
	return total / count
}
