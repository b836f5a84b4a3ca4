import { extremeItem } from './internal/extremes'
import type { Selector } from './internal/path-types'

/**
 * The first item whose key is the `max`.
 * @example maxBy(rows, (row) => row.price * row.quantity)
 */
export function maxBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P>,
): T | undefined
export function maxBy<T>(array: readonly T[], by: unknown, extra?: unknown): T | undefined {
	return extremeItem('maxBy', array, by, extra, 1)
}
