import { isObject } from '../shared/is-object'
import { type Pairs, visitPair } from '../shared/pairs'
import { sameValueZero } from '../shared/same'
import { checkArray } from './internal/check'
import {
	enumerableKeys,
	isEnumerable,
	isPlainObject,
	isRecord,
	type Properties,
} from './internal/objects'
import { indexable } from './internal/tracking'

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
