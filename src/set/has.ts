import { type Equals, toEquals } from '../array/internal/equality'
import { some } from './internal/algebra'
import { checkIterable } from './internal/check'

/**
 * Whether `a` has the value.
 * @example has(users, { id: 7 }, (user, wanted) => user.id === wanted.id)
 */
export function has<A, V = A>(a: Iterable<A>, value: V, equals?: Equals<A, V>): boolean {
	checkIterable('has', a, 'a')
	const same = toEquals('has', equals)
	if (!equals && a instanceof Set) return a.has(value)
	if (!equals && Array.isArray(a)) return a.includes(value)
	return some(a, (member) => same(member, value))
}
