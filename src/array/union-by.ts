import { checkArrays } from './internal/check'
import { concatenate } from './internal/combine'
import { distinct } from './internal/members'
import type { Selector } from './internal/path-types'
import { selectAll } from './internal/selector'
import { inOneForm } from './internal/tracking'

/**
 * The first item for each distinct key, across all the arrays.
 * @example unionBy('id', saved, drafts)
 */
export function unionBy<T, P extends string = never>(
	by: Selector<T, P>,
	...arrays: (readonly T[])[]
): T[] {
	checkArrays('unionBy', arrays)
	const items = concatenate(inOneForm(arrays))
	return distinct(items, selectAll('unionBy', items, by))
}
