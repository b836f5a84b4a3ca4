import { extremeValue } from './internal/extremes'
import type { Key, Path, PathValue } from './internal/path-types'
import type { AnySelector } from './internal/selector'

/**
 * The greatest value by `compare`. `NaN` and nullish values count only if there is no other.
 * @example max([1, null, 3]) // 3
 */
export function max<T, K extends keyof T & string>(
	array: readonly T[],
	by: Key<K>,
): T[K] | undefined
export function max<T>(array: readonly T[]): T | undefined
export function max<T, V>(array: readonly T[], by: (item: T) => V): V | undefined
export function max<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): PathValue<T, P> | undefined
export function max<T>(array: readonly T[], by?: AnySelector<T>, extra?: unknown): unknown {
	return extremeValue('max', array, by, extra, 1)
}
