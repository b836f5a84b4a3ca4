import { type Comparator, orderKey } from '../shared/compare'
import { ExactDecimal } from '../shared/exact-decimal'
import { isObject } from '../shared/is-object'
import { rawOf } from '../shared/raw-access'
import { checkArray, checkNoSecond } from './internal/check'
import { type Criterion, sortByKeys } from './internal/merge-sort'
import type { Given, Path, PathValue, Selector } from './internal/path-types'
import { selectAll } from './internal/selector'
import { indexable } from './internal/tracking'

/**
 * A direction; a comparator of keys of type `K`; or an explicit sequence of keys, after which come
 * all that it does not list.
 */
export type Order<K = never> =
	'asc' | 'desc' | Comparator<K> | { readonly ranks: readonly unknown[] }

/** One order for keys of type `K`, or an order for each of several keys. */
export type Orders<K> = Order<Given<Exclude<K, undefined>>> | readonly Order[]

/**
 * A stably sorted copy, by one key or several. Each key is selected once per item. One order
 * applies to every key; an array of orders goes with the keys one by one.
 * @example sortBy(users, ['age', 'name.last'], ['desc', collator.compare])
 */
export function sortBy<T, P extends string = never, K = PathValue<T, P>>(
	array: readonly T[],
	by: ((item: T) => K) | Path<T, P> | readonly Selector<T, P>[],
	order?: Orders<K>,
): T[]
export function sortBy<T>(
	array: readonly T[],
	by: unknown,
	order: unknown = 'asc',
	extra?: unknown,
): T[] {
	checkArray('sortBy', array)
	checkNoSecond('sortBy', extra, 'order')
	const selectors: unknown[] = Array.isArray(by) ? [...by] : [by]
	const orders: unknown[] = Array.isArray(order) ? [...order] : selectors.map(() => order)
	if (orders.length > selectors.length) {
		throw new RangeError('sortBy: order must not have more entries than by')
	}
	const items = indexable(array)
	const criteria = selectors.map((selector, i) =>
		toCriterion(selectAll('sortBy', items, selector), orders[i]),
	)
	return sortByKeys(items, criteria)
}

function toCriterion(keys: unknown[], order: unknown = 'asc'): Criterion {
	if (order === 'asc' || order === 'desc') {
		for (let i = 0; i < keys.length; i++) if (isObject(keys[i])) keys[i] = orderKey(keys[i])
		return { keys, sign: order === 'asc' ? 1 : -1 }
	}
	if (typeof order === 'function') {
		return { keys: ranksByComparator(keys, order as Comparator<unknown>), sign: 1 }
	}
	if (isObject(order) && 'ranks' in order && Array.isArray(order.ranks)) {
		return { keys: ranksInSequence(keys, [...order.ranks]), sign: 1 }
	}
	const Kind = typeof order === 'string' ? RangeError : TypeError
	throw new Kind("sortBy: order must be 'asc', 'desc', a comparator or { ranks: [...] }")
}

/** Keys that tie share a rank. As in `sort`, `undefined` goes last and is never compared. */
function ranksByComparator(keys: readonly unknown[], compare: Comparator<unknown>): number[] {
	const sorted = [...keys.keys()].filter((position) => keys[position] !== undefined)
	sorted.sort((a, b) => {
		const order = compare(keys[a], keys[b])
		if (typeof order === 'number') return order
		throw new TypeError(
			'sortBy: order must return a number. To sort by several keys, list them in by',
		)
	})
	const ranks = Array<number>(keys.length).fill(keys.length)
	let rank = 0
	for (let i = 0; i < sorted.length; i++) {
		if (i > 0 && compare(keys[sorted[i - 1]], keys[sorted[i]]) < 0) rank++
		ranks[sorted[i]] = rank
	}
	return ranks
}

/** A key is looked for as itself, and then by value, which finds an equal date. */
function ranksInSequence(keys: readonly unknown[], sequence: readonly unknown[]): number[] {
	const byIdentity = new Map<unknown, number>()
	const byValue = new Map<unknown, number>()
	// Backwards, so that the first of a repeated key counts.
	for (let rank = sequence.length - 1; rank >= 0; rank--) {
		byIdentity.set(sequence[rank], rank)
		byValue.set(lookUpKey(sequence[rank]), rank)
	}
	return keys.map((key) => byIdentity.get(key) ?? byValue.get(lookUpKey(key)) ?? sequence.length)
}

function lookUpKey(value: unknown): unknown {
	const key = orderKey(value)
	if (key instanceof ExactDecimal) return String(key)
	return isObject(key) ? rawOf(key) : key
}
