import { checkArray } from './internal/check'
import { distinct } from './internal/members'
import { type Selector, selectAll } from './internal/selector'
import { indexable } from './internal/tracking'

/**
 * The first of each distinct value, or of each distinct key.
 * @example unique([1, 2, 1]) // [1, 2]
 */
export function unique<T, P extends string = never>(array: readonly T[], by?: Selector<T, P>): T[] {
	checkArray('unique', array)
	const items = indexable(array)
	return distinct(items, by === undefined ? items : selectAll('unique', items, by))
}
