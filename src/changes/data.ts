// What counts as the data of an object, for all that compares or sends it.

import { unwrap } from '../reactive'
import {
	type Container,
	containerOf,
	forEachEntry,
	forEachItem,
	forEachProperty,
	heldValue,
	isSignal,
	type Kind,
} from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { same } from '../shared/same'
import { isValueHolder } from '../shared/value-key'

/** A function in a field of a class instance is behaviour, as its methods are, and not data. */
export function isArrowField(kind: Kind, value: unknown): boolean {
	return kind.isClass && typeof value === 'function'
}

/** True for a derived value or a view, which follows from other state and cannot be written. */
export function isComputed(value: unknown): boolean {
	return isValueHolder(value) && !isSignal(value)
}

/** True for a property that holds data of its own, under a name that can be sent. */
export function isStored(
	kind: Kind,
	key: unknown,
	descriptor: PropertyDescriptor | undefined,
): boolean {
	return (
		typeof key === 'string' &&
		!!descriptor?.enumerable &&
		'value' in descriptor &&
		!kind.rawKeys?.has(key) &&
		!isArrowField(kind, descriptor.value) &&
		!isComputed(descriptor.value)
	)
}

/** A converted field is given as the value that it stands for. */
export function descriptorOf(
	{ raw, record }: Pick<Container, 'raw' | 'record'>,
	key: PropertyKey,
): PropertyDescriptor | undefined {
	return Reflect.getOwnPropertyDescriptor(record?.storeOf(key) ?? raw, key)
}

/** The named properties of an object, with the results of its own getters. */
export function fieldsOf({ raw, kind, record }: Container): Map<string, unknown> {
	const fields = new Map<string, unknown>()
	forEachProperty(raw, record?.extras.fields, ({ enumerable, get, value }, key) => {
		if (
			enumerable &&
			typeof key === 'string' &&
			!kind.rawKeys?.has(key) &&
			!isArrowField(kind, value)
		)
			fields.set(key, get ? get.call(record?.proxy ?? raw) : value)
	})
	return fields
}

/** The entries of a Map or Set, under the raw forms of their keys. */
export function entriesOf({ raw, kind }: Container): Map<unknown, unknown> {
	const entries = new Map<unknown, unknown>()
	forEachEntry(raw, kind, (value, key) => entries.set(unwrap(key), value))
	return entries
}

export function hasHoles(items: readonly unknown[]): boolean {
	for (let index = 0; index < items.length; index++) if (!(index in items)) return true
	return false
}

/** The raw and the reactive form of an object are one value. */
export function isSame(a: unknown, b: unknown): boolean {
	return same(a, b) || (isObject(a) && isObject(b) && unwrap(a) === unwrap(b))
}

function contentOf(container: Container): Map<unknown, unknown> {
	const { raw, shape } = container
	if (shape === 'object') return fieldsOf(container)
	if (shape === 'date') return new Map([[0, Date.prototype.getTime.call(raw)]])
	if (shape !== 'array') return entriesOf(container)
	const items = new Map<unknown, unknown>([['length', (raw as unknown[]).length]])
	forEachItem(raw as unknown[], (item, index) => items.set(index, item))
	return items
}

/** Adds the pairs that must be equal for `a` and `b` to be. Keys that are objects pair in order. */
function pairContents(a: Container, b: Container, pairs: [unknown, unknown][]): boolean {
	const [left, right] = [contentOf(a), contentOf(b)]
	if (left.size !== right.size) return false
	const unmatched = [...right.keys()].filter((key) => !left.has(key)).values()
	for (const [key, value] of left) {
		const otherKey = right.has(key) ? key : unmatched.next().value
		pairs.push([key, otherKey], [value, right.get(otherKey)])
	}
	return true
}

/** Compares data to any depth and through cycles, whatever the classes. */
export function isEqual(first: unknown, second: unknown): boolean {
	const pairs: [unknown, unknown][] = [[first, second]]
	const compared = new Map<object, Set<object>>()
	for (const pair of pairs) {
		const [a, b] = pair.map(heldValue)
		if (isSame(a, b)) continue
		const [left, right] = [a, b].map((value) => (isObject(value) ? containerOf(value) : undefined))
		if (!left || left.shape !== right?.shape) return false
		// What is private cannot be compared.
		if (left.kind.usesPrivate && right.kind.usesPrivate) return false
		const partners = compared.get(left.raw) ?? new Set()
		if (partners.has(right.raw)) continue
		compared.set(left.raw, partners.add(right.raw))
		if (!pairContents(left, right, pairs)) return false
	}
	return true
}
