import { extremeItem } from './internal/extremes'
import type { Selector } from './internal/selector'

/**
 * The first item whose key is the `min`.
 * @example minBy(rows, 'price')
 */
export function minBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P>,
): T | undefined {
	return extremeItem('minBy', array, by, -1)
}
