import { extremeValue } from './internal/extremes'
import type { Key, Path, PathValue } from './internal/path-types'
import type { AnySelector } from './internal/selector'

/**
 * The least value by `compare`. `NaN` and nullish values count only if there is no other.
 * @example min(rows, 'price')
 */
export function min<T, K extends keyof T & string>(
	array: readonly T[],
	by: Key<K>,
): T[K] | undefined
export function min<T>(array: readonly T[]): T | undefined
export function min<T, V>(array: readonly T[], by: (item: T) => V): V | undefined
export function min<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): PathValue<T, P> | undefined
export function min<T>(array: readonly T[], by?: AnySelector<T>, extra?: unknown): unknown {
	return extremeValue('min', array, by, extra, -1)
}
