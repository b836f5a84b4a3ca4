import { compare, orderKey } from '../../shared/compare'
import { isObject } from '../../shared/is-object'
import { type Pairs, visitPair } from '../../shared/pairs'
import { rawOf } from '../../shared/raw-access'
import { sameValueZero } from '../../shared/same-value-zero'
import { isValueHolder } from '../../shared/value-key'
import { enumerableKeys, isEnumerable, isPlainObject, isRecord, type Properties } from './objects'
import { indexable } from './tracking'

/** An instance that stands for a value, as a Date or a Decimal does. A signal only holds one. */
export function isValueObject(value: unknown): value is object {
	if (!isObject(value) || isPlainObject(value) || isValueHolder(value)) return false
	return orderKey(value) !== value
}

/** The equality of queries: the same value, one object in either form, or equal value objects. */
export function sameValue(x: unknown, y: unknown): boolean {
	if (!isObject(x) || !isObject(y)) return sameValueZero(x, y)
	return rawOf(x) === rawOf(y) || (isValueObject(x) && sameContent(x, y))
}

/**
 * Remembering a pair costs more than comparing a small one, so one is remembered only after this
 * many comparisons. That still ends every cycle, and bounds the work repeated on shared parts.
 */
const COMPARISONS_PER_RECORD = 64

/** Whether two objects have the same content at every depth. Nesting uses no call stack. */
export function sameContent(a: object, b: object): boolean {
	let recorded: Pairs | undefined
	let comparisons = 0
	// The pairs that are left to compare, each as two entries.
	const pending = [a, b]
	const mayEqual: MayEqual = (x, y) => {
		comparisons++
		if (x === y) return true
		if (!isObject(x) || !isObject(y)) return sameValueZero(x, y)
		pending.push(x, y)
		return true
	}
	while (pending.length > 0) {
		const y = pending.pop() as object
		const x = pending.pop() as object
		if (recorded?.get(x)?.has(y)) continue
		if (!sameLevel(x, y, mayEqual)) return false
		if (comparisons > COMPARISONS_PER_RECORD) {
			recorded ??= new Map()
			visitPair(recorded, x, y)
			comparisons = 0
		}
	}
	return true
}

/** Compares primitives now, and puts off two objects until later. */
type MayEqual = (x: unknown, y: unknown) => boolean

function sameLevel(x: object, y: object, mayEqual: MayEqual): boolean {
	if (Array.isArray(x) && Array.isArray(y)) {
		return x.length === y.length && sameElements(indexable(x), indexable(y), mayEqual)
	}
	if (isPlainObject(x) && isPlainObject(y)) return sameProperties(x, y, mayEqual)
	if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false
	if (x instanceof Date) return sameValueZero(x.getTime(), (y as Date).getTime())
	if (x instanceof RegExp) return String(x) === String(y)
	if (x instanceof Map || x instanceof Set) return sameEntries(x, y as typeof x, mayEqual)
	if (ArrayBuffer.isView(x) && 'length' in x) {
		return sameElements(x as Uint8Array, y as Uint8Array, mayEqual)
	}
	if (isValueObject(x)) {
		if (compare(x, y) !== 0) return false
		// A tie is not enough: two sums may differ in currency. The text tells, and leaves out caches.
		const text = jsonOf(x)
		if (typeof text === 'string') return text === jsonOf(y)
	} else if (!isRecord(x)) return false
	return sameProperties(x as Properties, y as Properties, mayEqual)
}

function jsonOf(object: { toJSON?: unknown }): unknown {
	return typeof object.toJSON === 'function' ? object.toJSON() : undefined
}

function sameProperties(x: Properties, y: Properties, mayEqual: MayEqual): boolean {
	const keys = enumerableKeys(x)
	const others = enumerableKeys(y)
	if (keys.length !== others.length) return false
	for (let i = 0; i < keys.length; i++) {
		const key = keys[i]
		// The keys are mostly in the same order, which saves asking for each.
		if (key !== others[i] && !isEnumerable(y, key)) return false
		if (!mayEqual(x[key], y[key])) return false
	}
	return true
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
