import { isObject } from '../shared/is-object'
import { checkArray } from './internal/check'
import { sortPositions } from './internal/merge-sort'
import { type Selector, selectAll } from './internal/selector'
import { indexable } from './internal/tracking'

/** A direction, or an explicit sequence of keys, after which come all that it does not list. */
export type Order = 'asc' | 'desc' | { readonly ranks: readonly unknown[] }

/**
 * A stably sorted copy, by one key or several. Each key is selected once per item. One order
 * applies to every key; an array of orders goes with the keys one by one.
 * @example sortBy(users, ['age', 'name.last'], ['desc', 'asc'])
 */
export function sortBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P> | readonly Selector<T, P>[],
	order: Order | readonly Order[] = 'asc',
): T[] {
	checkArray('sortBy', array)
	const selectors: unknown[] = Array.isArray(by) ? [...by] : [by]
	const orders: unknown[] = Array.isArray(order) ? [...order] : selectors.map(() => order)
	if (orders.length > selectors.length) {
		throw new RangeError('sortBy: order must not have more entries than by')
	}
	const items = indexable(array)
	const criteria = selectors.map((selector, i) =>
		toCriterion(selectAll('sortBy', items, selector), orders[i]),
	)
	let positions = Array<number>(items.length)
	for (let i = 0; i < positions.length; i++) positions[i] = i
	// Each pass is stable, so sorting by the last key first leaves it to break the others' ties.
	for (const { keys, sign } of criteria.reverse()) positions = sortPositions(positions, keys, sign)
	const result = Array<T>(items.length)
	for (let i = 0; i < result.length; i++) result[i] = items[positions[i]]
	return result
}

function toCriterion(keys: unknown[], order: unknown = 'asc'): { keys: unknown[]; sign: number } {
	if (order === 'asc' || order === 'desc') return { keys, sign: order === 'asc' ? 1 : -1 }
	if (!isObject(order) || !('ranks' in order) || !Array.isArray(order.ranks)) {
		const Kind = typeof order === 'string' ? RangeError : TypeError
		throw new Kind("sortBy: order must be 'asc', 'desc' or { ranks: [...] }")
	}
	const rankOf = new Map<unknown, number>()
	for (const key of order.ranks) if (!rankOf.has(key)) rankOf.set(key, rankOf.size)
	return { keys: keys.map((key) => rankOf.get(key) ?? rankOf.size), sign: 1 }
}
