import { type Equals, toEquals } from '../array/equality'
import { batched } from '../array/tracking'
import { has } from './algebra'
import { checkSet } from './check'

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
