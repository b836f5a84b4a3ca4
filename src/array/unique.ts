import { checkArray, checkNoSecond } from './internal/check'
import { isCallback } from './internal/is-callback'
import { distinct } from './internal/members'
import type { Selector } from './internal/path-types'
import { selectAll } from './internal/selector'
import { indexable } from './internal/tracking'

/**
 * The first of each distinct value, or of each distinct key.
 * @example unique([1, 2, 1]) // [1, 2]
 */
export function unique<T, P extends string = never>(array: readonly T[], by?: Selector<T, P>): T[]
export function unique<T>(array: readonly T[], by?: unknown, extra?: unknown): T[] {
	checkArray('unique', array)
	if (isCallback(array, by, extra)) return unique(array)
	checkNoSecond('unique', extra, 'by')
	const items = indexable(array)
	return distinct(items, by === undefined ? items : selectAll('unique', items, by))
}
