import { expectFunction } from '../shared/expect-function'
import { checkArray } from './internal/check'
import { isCallback } from './internal/is-callback'

/**
 * The items in a uniformly random order. `random` gives numbers in [0, 1), as `Math.random` does.
 * @example shuffle(cards)
 */
export function shuffle<T>(array: readonly T[], random?: () => number): T[]
export function shuffle<T>(
	array: readonly T[],
	random: () => number = Math.random,
	list?: unknown,
): T[] {
	if (isCallback(array, random, list)) return shuffle(array)
	checkArray('shuffle', array)
	expectFunction('shuffle', random, 'random')
	const items = [...array]
	for (let i = items.length - 1; i > 0; i--) {
		const j = Math.floor(random() * (i + 1))
		if (!(j >= 0 && j <= i)) throw new RangeError('shuffle: random must return a number in [0, 1)')
		const item = items[i]
		items[i] = items[j]
		items[j] = item
	}
	return items
}
