import { compare, isMissing, orderKey } from '../../shared/compare'
import { isObject } from '../../shared/is-object'
import type { Comparison } from '../structures/lazy-order'

type Convert = (part: unknown) => unknown

function copyOf(key: unknown, convert: Convert, seen?: Map<unknown, unknown[]>): unknown {
	if (!Array.isArray(key)) return convert(key)
	let copies = seen
	const known = copies?.get(key)
	if (known) return known
	const copy: unknown[] = []
	copies?.set(key, copy)
	for (const part of key) {
		// Only nested arrays can form a cycle.
		if (Array.isArray(part)) copies ??= new Map([[key, copy]])
		copy.push(copyOf(part, convert, copies))
	}
	return copy
}

/**
 * A key in the form that `compare` orders quickest. An array is copied, so that its items are
 * tracked and cannot change under the sort.
 */
export function sortKey(key: unknown): unknown {
	return isObject(key) ? copyOf(key, orderKey) : key
}

/** The same for a comparison of the user's, which must get the kinds of value that it expects. */
export function stableKey(key: unknown): unknown {
	return copyOf(key, (part) => (part instanceof Date ? new Date(part) : part))
}

/** An object that `min` or `max` compares by its key, and gives as it is. */
export class Pinned {
	readonly key: unknown

	constructor(readonly value: unknown) {
		this.key = sortKey(value)
	}
}

export function extremeKey(value: unknown): unknown {
	return isObject(value) ? new Pinned(value) : value
}

/** Puts the least (`sign` 1) or greatest (-1) first, and missing values last in input order. */
export function extremeFirst(sign: number): Comparison {
	return (left, right) => {
		const a = left instanceof Pinned ? left.key : left
		const b = right instanceof Pinned ? right.key : right
		return isMissing(a) || isMissing(b)
			? Number(isMissing(a)) - Number(isMissing(b))
			: sign * compare(a, b)
	}
}
