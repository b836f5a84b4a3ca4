import { type Amount, addUp } from './internal/amounts'
import type { Having, Key, PathTo } from './internal/path-types'
import type { AnySelector } from './internal/selector'

/**
 * The total of the numbers, skipping `null` and `undefined`.
 * @example sum(rows, 'price')
 */
export function sum<K extends string>(array: readonly Having<K, Amount>[], by: Key<K>): number
export function sum(array: readonly Amount[]): number
export function sum<T>(array: readonly T[], by: (item: T) => Amount): number
export function sum<T, P extends string>(array: readonly T[], by: PathTo<T, P, Amount>): number
export function sum<T>(array: readonly T[], by?: AnySelector<T>, extra?: unknown): number {
	return addUp('sum', array, by, extra).total
}
