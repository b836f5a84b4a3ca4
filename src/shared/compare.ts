import { compareNumeric, ExactDecimal, type Numeric, parseNumeral } from './exact-decimal'
import { isObject } from './is-object'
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

function rankOf(key: unknown): number {
	if (typeof key === 'number') return Number.isNaN(key) ? NOT_A_NUMBER : NUMERIC
	if (typeof key === 'string') return STRING
	if (typeof key === 'bigint' || key instanceof ExactDecimal) return NUMERIC
	if (typeof key === 'boolean') return BOOLEAN
	if (key === null) return NULL
	if (key === undefined) return UNDEFINED
	return Array.isArray(key) ? ARRAY : OTHER
}

/** Whether `compare` puts the value last for want of one: `NaN`, an invalid date or nullish. */
export function isMissing(value: unknown): boolean {
	return rankOf(orderKey(value)) >= NOT_A_NUMBER
}

/** Whether the value is of those that `compare` ties because nothing orders them. */
export function isUnordered(value: unknown): boolean {
	return rankOf(orderKey(value)) === OTHER
}

/**
 * The cheapest value that `compare` orders as it does `value`, so that a key is converted once
 * and not at each comparison. It is a primitive, or an immutable `ExactDecimal`; an array, and an
 * object that nothing orders, are given as they are.
 */
export function orderKey(value: unknown): unknown {
	if (!isObject(value) || Array.isArray(value)) return value
	if (value instanceof Date) return value.getTime()
	if (value instanceof ExactDecimal) return value
	const primitive = primitiveOf(value)
	if (isObject(primitive)) return value
	// Decimal types give their digits as text, since a number would lose some.
	if (typeof primitive !== 'string' || value instanceof String) return primitive
	return parseNumeral(primitive) ?? primitive
}

interface Convertible {
	readonly [Symbol.toPrimitive]?: unknown
	readonly [Symbol.toStringTag]?: unknown
	readonly epochNanoseconds?: unknown
}

/** What the object gives the operator `<`, short of its `toString`; otherwise some object. */
function primitiveOf(object: Convertible): unknown {
	try {
		const convert = object[Symbol.toPrimitive]
		if (typeof convert === 'function') return convert.call(object, 'number')
		return typeof object.valueOf === 'function' ? object.valueOf() : object
	} catch {
		// Throwing is how an object refuses `<`. Temporal's all do, though most have an order.
		if (typeof object.epochNanoseconds === 'bigint') return `${object.epochNanoseconds}e-6`
		const tag = String(object[Symbol.toStringTag])
		return tag.startsWith('Temporal.Plain') ? object.toString() : object
	}
}

/**
 * A total order over all values: numbers and bigints, then strings by code unit, booleans, arrays
 * element by element, other objects (all tied), `NaN`, `null` and `undefined`. An object with a
 * primitive `valueOf`, such as a date or a decimal, stands for that value.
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
	return compareByRank(orderKey(x), orderKey(y))
}

function compareByRank(x: unknown, y: unknown): number {
	const rank = rankOf(x)
	const gap = rank - rankOf(y)
	if (gap !== 0) return gap < 0 ? -1 : 1
	if (rank === ARRAY) return compareArrays(x as unknown[], y as unknown[])
	if (rank > ARRAY) return 0
	if (rank === NUMERIC) return compareNumeric(x as Numeric, y as Numeric)
	// Two strings, or two booleans.
	return x === y ? 0 : (x as string) < (y as string) ? -1 : 1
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
