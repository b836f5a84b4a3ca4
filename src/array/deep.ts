// Each walk here keeps its own list of what is left to visit: nesting never uses the call stack.

import { isObject } from '../shared/is-object'
import { type Pairs, visitPair } from '../shared/pairs'
import { sameValueZero } from '../shared/same'
import { checkArray, checkCount } from './check'
import {
	enumerableKeys,
	isEnumerable,
	isPlainObject,
	isRecord,
	type Properties,
	setOwn,
} from './objects'
import { indexable } from './tracking'

/** `T` with its arrays and objects read-only at every depth. */
export type Frozen<T> = T extends ((...args: never[]) => unknown) | Date | RegExp
	? T
	: T extends ReadonlyMap<infer K, infer V>
		? ReadonlyMap<K, Frozen<V>>
		: T extends ReadonlySet<infer V>
			? ReadonlySet<Frozen<V>>
			: T extends object
				? { readonly [K in keyof T]: Frozen<T[K]> }
				: T

/** What is left of `T` once every level of array is removed. `Outer` stops recursive types. */
export type Leaf<T, Outer extends unknown[] = []> = unknown extends T
	? unknown
	: T extends readonly (infer Element)[]
		? Outer['length'] extends 20
			? never
			: Leaf<Element, [...Outer, unknown]>
		: T

/**
 * Flattens nested arrays of any depth, dropping holes as `flat` does. A cycle is a `TypeError`.
 * @example flattenDeep([1, [2, [3]]]) // [1, 2, 3]
 */
export function flattenDeep<T>(array: readonly T[]): Leaf<T>[]
export function flattenDeep(array: readonly unknown[]): unknown[] {
	checkArray('flattenDeep', array)
	const result: unknown[] = []
	// For each enclosing array: its elements, and the index of the one being flattened.
	const parents: (readonly unknown[])[] = []
	const indexes: number[] = []
	let depth = 0
	let items = indexable(array)
	for (let index = 0; ; index++) {
		if (index < items.length) {
			const item = items[index]
			if (Array.isArray(item)) {
				// A cycle makes the way down periodic, so it comes to repeat its own midpoint (Floyd).
				if (depth > 8 && item === parents[depth >> 1][indexes[depth >> 1]]) {
					throw new TypeError('flattenDeep: array contains a cycle')
				}
				parents[depth] = items
				indexes[depth++] = index
				items = indexable(item)
				index = -1
			} else if (item !== undefined || index in items) result.push(item)
		} else if (depth > 0) {
			items = parents[--depth]
			index = indexes[depth]
		} else break
	}
	return result
}

/**
 * Copies the array and the arrays, plain objects, Maps, Sets and Dates in it, down to `depth`
 * levels below it. Cycles and shared references are kept. Other objects are not copied.
 * @example cloneDeep([{ tags: ['a'] }])
 */
export function cloneDeep<T>(array: readonly T[], depth = Infinity): T[] {
	checkArray('cloneDeep', array)
	checkCount('cloneDeep', depth, 'depth')
	const copies = new Map<object, object>()
	const unfilled: [source: object, copy: object, level: number][] = []
	const copyOf = (value: unknown, level: number): unknown => {
		if (!isObject(value) || level > depth) return value
		const known = copies.get(value)
		if (known) return known
		const copy = emptyLike(value)
		if (!copy) return value
		copies.set(value, copy)
		unfilled.push([value, copy, level])
		return copy
	}
	const result = copyOf(array, 0) as T[]
	// Breadth first, so that a shared object is met at its shallowest level.
	for (const [source, copy, level] of unfilled) {
		fill(copy, source, (value) => copyOf(value, level + 1))
	}
	return result
}

function emptyLike(value: object): object | undefined {
	if (Array.isArray(value)) return Array(value.length)
	const prototype: object | null = Object.getPrototypeOf(value)
	if (isPlainObject(value)) return Object.create(prototype)
	if (prototype === Map.prototype) return new Map()
	if (prototype === Set.prototype) return new Set()
	if (prototype === Date.prototype) return new Date(value as Date)
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
	if (Array.isArray(copy)) {
		;(source as unknown[]).forEach((item, i) => {
			copy[i] = copyOf(item)
		})
	} else if (source instanceof Map) {
		for (const [key, value] of source) (copy as Map<unknown, unknown>).set(key, copyOf(value))
	} else if (source instanceof Set) {
		for (const value of source) (copy as Set<unknown>).add(copyOf(value))
	} else {
		for (const key of enumerableKeys(source)) {
			setOwn(copy as Properties, key, copyOf((source as Properties)[key]))
		}
	}
}

/**
 * Freezes the array itself and the arrays and objects in it, the values of Maps and Sets included.
 * Built-ins that freezing cannot protect (Map, Set, Date, typed arrays) stay as they are.
 * @example const levels = freezeDeep([{ name: 'low' }])
 */
export function freezeDeep<A extends readonly unknown[]>(array: A): Frozen<A>
export function freezeDeep(array: readonly unknown[]): unknown {
	checkArray('freezeDeep', array)
	const reached = new Set<object>([array])
	const reach = (value: unknown): void => {
		if (isObject(value)) reached.add(value)
	}
	for (const value of reached) {
		if (value instanceof Map || value instanceof Set) value.forEach(reach)
		else if (Array.isArray(value)) {
			value.forEach(reach)
			Object.freeze(value)
		} else if (isRecord(value)) {
			for (const key of enumerableKeys(value)) reach(value[key])
			Object.freeze(value)
		}
	}
	return array
}

/**
 * Whether two arrays have the same content at every depth. Cycles are allowed.
 * @example equalsDeep([{ a: [1] }], [{ a: [1] }]) // true
 */
export function equalsDeep(a: readonly unknown[], b: readonly unknown[]): boolean {
	checkArray('equalsDeep', a, 'a')
	checkArray('equalsDeep', b, 'b')
	const pairs: Pairs = new Map()
	const pending: [object, object][] = [[a, b]]
	const mayEqual: MayEqual = (x, y) => {
		if (sameValueZero(x, y)) return true
		if (!isObject(x) || !isObject(y)) return false
		if (visitPair(pairs, x, y)) pending.push([x, y])
		return true
	}
	for (const [x, y] of pending) if (!sameLevel(x, y, mayEqual)) return false
	return true
}

/** Compares primitives now, and puts off two objects until later. */
type MayEqual = (x: unknown, y: unknown) => boolean

function sameLevel(x: object, y: object, mayEqual: MayEqual): boolean {
	if (Array.isArray(x) && Array.isArray(y))
		return sameElements(indexable(x), indexable(y), mayEqual)
	const bothPlain = isPlainObject(x) && isPlainObject(y)
	if (!bothPlain && Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false
	if (x instanceof Date) return sameValueZero(x.getTime(), (y as Date).getTime())
	if (x instanceof RegExp) return String(x) === String(y)
	if (x instanceof Map || x instanceof Set) return sameEntries(x, y as typeof x, mayEqual)
	if (ArrayBuffer.isView(x) && 'length' in x) {
		return sameElements(x as Uint8Array, y as Uint8Array, mayEqual)
	}
	if (!isRecord(x)) return false
	const keys = enumerableKeys(x)
	return (
		keys.length === enumerableKeys(y).length &&
		keys.every((key) => isEnumerable(y, key) && mayEqual(x[key], (y as Properties)[key]))
	)
}

function sameElements(x: ArrayLike<unknown>, y: ArrayLike<unknown>, mayEqual: MayEqual): boolean {
	if (x.length !== y.length) return false
	for (let i = 0; i < x.length; i++) if (!mayEqual(x[i], y[i])) return false
	return true
}

type Keyed = Map<unknown, unknown> | Set<unknown>

/** Keys that both sides hold pair up in any order; the rest pair up in insertion order. */
function sameEntries(x: Keyed, y: Keyed, mayEqual: MayEqual): boolean {
	if (x.size !== y.size) return false
	const unshared = [...y.keys()].filter((key) => !x.has(key)).values()
	for (const [key, value] of x.entries()) {
		const shared = y.has(key)
		const partner = shared ? key : unshared.next().value
		if (!shared && !mayEqual(key, partner)) return false
		if (y instanceof Map && !mayEqual(value, y.get(partner))) return false
	}
	return true
}
