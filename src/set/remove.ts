import { type Equals, toEquals } from '../array/internal/equality'
import { batched } from '../array/internal/tracking'
import { checkSet } from './internal/check'

/**
 * Removes every member equal to the value, and returns whether there was one.
 * @example remove(users, user, (a, b) => a.id === b.id)
 */
export function remove<T>(set: Set<T>, value: T, equals?: Equals<T>): boolean {
	checkSet('remove', set)
	if (equals === undefined) return set.delete(value)
	const same = toEquals('remove', equals)
	return batched(set, () => {
		const found = [...set].filter((member) => same(member, value))
		for (const member of found) set.delete(member)
		return found.length > 0
	})
}
