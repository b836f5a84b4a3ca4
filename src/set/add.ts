import { type Equals, toEquals } from '../array/internal/equality'
import { batched } from '../array/internal/tracking'
import { has } from './has'
import { checkSet } from './internal/check'

/**
 * Adds the value unless the set has an equal one, and returns the set.
 * @example add(users, user, (a, b) => a.id === b.id)
 */
export function add<T>(set: Set<T>, value: T, equals?: Equals<T>): Set<T> {
	checkSet('add', set)
	toEquals('add', equals)
	batched(set, () => {
		if (!equals || !has(set, value, equals)) set.add(value)
	})
	return set
}
