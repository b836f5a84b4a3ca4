import { type Comparator, compare as defaultCompare } from '../shared/compare'
import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'

/**
 * A sorted copy. Unlike `sort`, it orders numbers by value by default.
 * @example sorted([10, 9, 1]) // [1, 9, 10]
 */
export function sorted<T>(array: readonly T[], compare: Comparator<T> = defaultCompare): T[] {
	checkArray('sorted', array)
	expectFunction('sorted', compare, 'compare')
	return [...array].sort(compare)
}
