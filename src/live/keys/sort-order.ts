import { compare } from '../../shared/compare'
import { expectFunction } from '../../shared/expect-function'
import { isObject } from '../../shared/is-object'
import type { Comparison } from '../structures/lazy-order'

/** An order with its getters read: how to compare a key, or each part of a key that is an array. */
export type Ordering = Rule | readonly Ordering[]

interface Rule {
	readonly descends: boolean
	readonly compare: Comparison
}

/** The `order` argument of `sortBy`, checked. */
export interface OrderPlan {
	/** True if it has a comparison of the user's. */
	readonly isCustom: boolean
	/** Calls the getters. */
	read(): Ordering
}

function directionsOf(order: unknown, comparison: Comparison): Ordering {
	if (Array.isArray(order)) return Array.from(order, (part) => directionsOf(part, comparison))
	if (order !== undefined && order !== 'asc' && order !== 'desc')
		throw new RangeError("sortBy: order must be 'asc' or 'desc'")
	return { descends: order === 'desc', compare: comparison }
}

/** `order` is a direction, a getter of one, `{ order, compare }`, or an array of any of them. */
export function planOrder(order: unknown, comparison: Comparison = compare): OrderPlan {
	const isCustom = comparison !== compare
	if (typeof order === 'function') {
		if (order.length > 1)
			throw new TypeError(
				'sortBy: a function is a getter of the order: pass a comparison as { compare }',
			)
		return { isCustom, read: () => directionsOf(order(), comparison) }
	}
	if (Array.isArray(order)) {
		const plans = Array.from(order, (part) => planOrder(part, comparison))
		return {
			isCustom: plans.some((plan) => plan.isCustom),
			// An array in state may change.
			read: () => Array.from(order, (part) => planOrder(part, comparison).read()),
		}
	}
	if (isObject(order)) {
		const options = order as { order?: unknown; compare?: Comparison }
		if (!('order' in options || 'compare' in options))
			throw new RangeError('sortBy: expected an order or a compare in the options')
		if (options.compare !== undefined) expectFunction('sortBy', options.compare, 'compare')
		const plan = (): OrderPlan => planOrder(options.order, options.compare ?? comparison)
		return { isCustom: plan().isCustom, read: () => plan().read() }
	}
	const ordering = directionsOf(order, comparison)
	return { isCustom, read: () => ordering }
}

function isList(ordering: Ordering): ordering is readonly Ordering[] {
	return Array.isArray(ordering)
}

export function sameOrdering(a: Ordering, b: Ordering): boolean {
	if (isList(a) && isList(b))
		return a.length === b.length && a.every((part, index) => sameOrdering(part, b[index]))
	return !isList(a) && !isList(b) && a.descends === b.descends && a.compare === b.compare
}

/** Parts beyond the list ascend, and a key that is no array counts as its only part. */
function byParts(comparisons: Comparison[]): Comparison {
	return (left, right) => {
		const a = Array.isArray(left) ? left : [left]
		const b = Array.isArray(right) ? right : [right]
		for (let index = 0; index < a.length && index < b.length; index++) {
			const order = (comparisons[index] ?? compare)(a[index], b[index])
			if (order) return order
		}
		return a.length - b.length
	}
}

export function comparisonOf(ordering: Ordering): Comparison {
	if (isList(ordering)) return byParts(ordering.map(comparisonOf))
	const { descends, compare: given } = ordering
	// As in the built-in sort, a result that is no number is a tie.
	const comparison: Comparison = given === compare ? compare : (a, b) => +given(a, b) || 0
	return descends ? (a, b) => comparison(b, a) : comparison
}
