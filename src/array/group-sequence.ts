import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'

/**
 * Splits into runs: an item joins the run of the one before it when `fn` says so.
 * @example groupSequence([1, 2, 4], (a, b) => b === a + 1) // [[1, 2], [4]]
 */
export function groupSequence<T>(
	array: readonly T[],
	fn: (previous: T, current: T) => unknown,
): T[][] {
	checkArray('groupSequence', array)
	expectFunction('groupSequence', fn, 'fn')
	const runs: T[][] = []
	for (const item of array) {
		const run = runs.at(-1)
		if (run && fn(run[run.length - 1], item)) run.push(item)
		else runs.push([item])
	}
	return runs
}
