import { checkArray } from './internal/check'
import { type Equals, toEquals } from './internal/equality'
import { occursAt } from './internal/sequences'
import { indexable, inOneForm } from './internal/tracking'

/**
 * Whether the arrays have equal items in the same order.
 * @example equals([1, NaN], [1, NaN]) // true
 */
export function equals<A, B = A>(a: readonly A[], b: readonly B[], equals?: Equals<A, B>): boolean {
	checkArray('equals', a, 'a')
	checkArray('equals', b, 'b')
	const same = toEquals('equals', equals)
	if (a.length !== b.length) return false
	const [left, right] = inOneForm([a, b])
	return occursAt(indexable(left), indexable(right), 0, same)
}
