import { extremeItem } from './internal/extremes'
import type { Selector } from './internal/path-types'

/**
 * The first item whose key is the `min`.
 * @example minBy(rows, 'price')
 */
export function minBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P>,
): T | undefined
export function minBy<T>(array: readonly T[], by: unknown, extra?: unknown): T | undefined {
	return extremeItem('minBy', array, by, extra, -1)
}
