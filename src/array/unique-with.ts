import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'
import type { Equals } from './internal/equality'

/**
 * The items that equal none kept before them. Quadratic: prefer `unique` with a key.
 * @example uniqueWith([1, 1.1, 2], (a, b) => Math.abs(a - b) < 0.5) // [1, 2]
 */
export function uniqueWith<T>(array: readonly T[], equals: Equals<T>): T[] {
	checkArray('uniqueWith', array)
	expectFunction('uniqueWith', equals, 'equals')
	const kept: T[] = []
	for (const item of array) if (!kept.some((earlier) => equals(earlier, item))) kept.push(item)
	return kept
}
