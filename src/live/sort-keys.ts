import { compare, isMissing } from '../shared/compare'

export type Comparison = (a: unknown, b: unknown) => number

/** An array key is copied, so that its items are tracked and cannot change under the sort. */
export function stableKey(key: unknown, seen?: Map<unknown, unknown[]>): unknown {
	if (!Array.isArray(key)) return key instanceof Date ? new Date(key) : key
	const copies = seen ?? new Map<unknown, unknown[]>()
	let copy = copies.get(key)
	if (!copy) {
		copy = []
		copies.set(key, copy)
		for (const part of key) copy.push(stableKey(part, copies))
	}
	return copy
}

export function descending(a: unknown, b: unknown): number {
	return compare(b, a)
}

/** An array or date that `min` or `max` compares by a stable copy, and gives as it is. */
export class Pinned {
	readonly value: unknown
	readonly key: unknown

	constructor(value: unknown) {
		this.value = value
		this.key = stableKey(value)
	}
}

export function extremeKey(value: unknown): unknown {
	return Array.isArray(value) || value instanceof Date ? new Pinned(value) : value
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
