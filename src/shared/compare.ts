import { type Pairs, visitPair } from './pairs'

/** Negative if `x` comes first, positive if `y` does, zero for a tie. */
export type Comparator<T> = (x: T, y: T) => number

// Values of different kinds order by these ranks.
const NUMERIC = 0
const STRING = 1
const BOOLEAN = 2
const ARRAY = 3
const OTHER = 4
const NOT_A_NUMBER = 5
const NULL = 6
const UNDEFINED = 7

function rankOf(value: unknown): number {
	if (typeof value === 'number') return Number.isNaN(value) ? NOT_A_NUMBER : NUMERIC
	if (typeof value === 'string') return STRING
	if (typeof value === 'bigint') return NUMERIC
	if (typeof value === 'boolean') return BOOLEAN
	if (value === null) return NULL
	if (value === undefined) return UNDEFINED
	if (value instanceof Date) return rankOf(value.getTime())
	return Array.isArray(value) ? ARRAY : OTHER
}

/** Whether `compare` puts the value last for want of one: `NaN`, an invalid date or nullish. */
export function isMissing(value: unknown): boolean {
	return rankOf(value) >= NOT_A_NUMBER
}

/**
 * The cheapest value that `compare` orders as it does `value`, so that a key is converted once
 * and not at each comparison. An array is given as it is.
 */
export function orderKey(value: unknown): unknown {
	return value instanceof Date ? value.getTime() : value
}

/**
 * A total order over all values: numbers, bigints and dates by value, then strings by code unit,
 * booleans, arrays element by element, other objects (all tied), `NaN`, `null` and `undefined`.
 * @example [10, null, 9].sort(compare) // [9, 10, null]
 */
export function compare(x: unknown, y: unknown): number {
	if (typeof x === 'number' && typeof y === 'number') {
		if (x < y) return -1
		if (x > y) return 1
		if (x === y) return 0
	} else if (typeof x === 'string' && typeof y === 'string') {
		return x < y ? -1 : x === y ? 0 : 1
	}
	return compareByRank(x, y)
}

function compareByRank(x: unknown, y: unknown): number {
	const rank = rankOf(x)
	const gap = rank - rankOf(y)
	if (gap !== 0) return gap < 0 ? -1 : 1
	if (rank === ARRAY) return compareArrays(x as unknown[], y as unknown[])
	if (rank > ARRAY) return 0
	// Numbers, bigints, dates and booleans: the operators compare them all by value.
	return (x as number) < (y as number) ? -1 : (x as number) > (y as number) ? 1 : 0
}

/** Nested arrays go on a stack of our own. A pair met again is tied so far, and is skipped. */
function compareArrays(left: readonly unknown[], right: readonly unknown[]): number {
	let suspended: [left: readonly unknown[], right: readonly unknown[], index: number][] | undefined
	let pairs: Pairs | undefined
	let index = 0
	for (;;) {
		if (index < left.length && index < right.length) {
			const x = left[index]
			const y = right[index++]
			if (!Array.isArray(x) || !Array.isArray(y)) {
				const order = compare(x, y)
				if (order !== 0) return order
				continue
			}
			pairs ??= new Map()
			if (x === y || !visitPair(pairs, x, y)) continue
			suspended ??= []
			suspended.push([left, right, index])
			left = x
			right = y
			index = 0
		} else {
			if (left.length !== right.length) return left.length < right.length ? -1 : 1
			const parent = suspended?.pop()
			if (!parent) return 0
			;[left, right, index] = parent
		}
	}
}
