// How the content of one given object goes into the object of the state that it was matched with.

import { unwrap } from '../../reactive'
import {
	type Container,
	containerOf,
	copyRange,
	forEachEntry,
	forEachItem,
	forEachProperty,
	type StateRecord,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { descriptorOf, entriesOf, fieldsOf, isArrowField, isEqual, isSame, isStored } from '../data'
import { callBuiltIn, deleteProperty, memberOf, setProperty } from '../edit'
import { hasSameItems, rewriteList } from '../rewrite-list'

/** A value that is to be copied in, once every match is known. */
export class Newcomer {
	copy: unknown = undefined

	constructor(readonly given: unknown) {}
}

export interface Planner {
	/** `undefined` for an item that has none. */
	keyOf(item: unknown): unknown
	/** What a place that holds `current` is to hold: the same, if it can be made equal to `next`. */
	settle(current: unknown, next: unknown, isKeyed?: boolean): unknown
	/** True if the two are known to be equal, and nothing more is to be done for them. */
	isSettled(current: unknown, next: unknown): boolean
	/** What `settle` gave for an item of the list or Set `target`, as it is about to be put in. */
	arriving(target: StateRecord, value: unknown): unknown
	/** Has `write` called with the record of `target` when the plan is carried out. */
	later(target: Container, write: (record: StateRecord) => void): void
}

export function resolved(value: unknown): unknown {
	return value instanceof Newcomer ? value.copy : value
}

function mergeFields(planner: Planner, into: Container, from: Container): void {
	const { raw, kind, record } = into
	const fields = fieldsOf(from)
	for (const [key, next] of fields) {
		const own = descriptorOf(into, key)
		const held = own ?? memberOf(raw, key)
		const isReadOnly = held && !('value' in held) && !held.set
		if (isReadOnly || kind.rawKeys?.has(key) || isArrowField(kind, held?.value)) continue
		const current = held?.get ? held.get.call(record?.proxy ?? raw) : own?.value
		const value = planner.settle(current, next)
		if (!(own || held?.set) || !isSame(value, current))
			planner.later(into, (target) => setProperty(target, key, resolved(value)))
	}
	forEachProperty(raw, record?.extras.fields, (descriptor, key) => {
		if (!fields.has(key as string) && isStored(kind, key, descriptor))
			planner.later(into, (target) => deleteProperty(target, key))
	})
}

/** Hands out each item from `start` on, once, by its key. Equal keys go in order. */
function takerByKey(planner: Planner, items: unknown[], start: number): (key: unknown) => unknown {
	const firsts = new Map<unknown, unknown>()
	const laters = new Map<unknown, unknown[]>()
	const keyed: unknown[] = []
	forEachItem(items, (item, index) => index >= start && keyed.push(item))
	for (const item of keyed.reverse()) {
		const key = planner.keyOf(item)
		if (key === undefined) continue
		const later = firsts.get(key)
		if (later && !laters.has(key)) laters.set(key, [])
		if (later) laters.get(key)?.push(later)
		firsts.set(key, item)
	}
	return (key) => {
		const item = firsts.get(key)
		if (item) firsts.set(key, laters.get(key)?.pop())
		return item
	}
}

function mergeItems(planner: Planner, into: Container, from: Container): void {
	const [old, given] = [into.raw, from.raw] as unknown[][]
	const shorter = Math.min(old.length, given.length)
	const replacements = new Map<number, unknown>()
	let start = 0
	// Most lists have the same keys in the same order, and need no index.
	for (; start < shorter && start in old && start in given; start++) {
		const current = old[start]
		if (planner.isSettled(current, given[start])) continue
		const key = planner.keyOf(given[start])
		if (!isSame(key, planner.keyOf(current))) break
		const value = planner.settle(current, given[start], key !== undefined)
		if (!isSame(value, current)) replacements.set(start, value)
	}
	if (!replacements.size && start === old.length && start === given.length) return
	const items = copyRange(old, 0, start)
	items.length = given.length
	for (const [index, value] of replacements) items[index] = value
	if (start < given.length) {
		const take = takerByKey(planner, old, start)
		forEachItem(given, (next, index) => {
			if (index < start) return
			const key = planner.keyOf(next)
			if (key !== undefined) items[index] = planner.settle(take(key), next, true)
			else
				items[index] = planner.settle(
					planner.keyOf(old[index]) === undefined ? old[index] : undefined,
					next,
				)
		})
	}
	if (hasSameItems(old, items)) return
	planner.later(into, (target) => {
		forEachItem(items, (item, index) => {
			items[index] = planner.arriving(target, item)
		})
		rewriteList(target, items)
	})
}

/** Text that equal objects share, and most others do not. */
function fingerprint(item: object): string {
	const container = containerOf(item)
	if (container?.shape === 'date') return String(Number(item))
	if (container?.shape !== 'object' && container?.shape !== 'array') return ''
	return [...fieldsOf(container)]
		.map(([key, value]) => (isObject(value) ? key : `${key}:${String(value)}`))
		.sort()
		.join()
}

/** Pairs each of `wanted` that it can with an equal one of `spare`, which loses it. */
function pairEquals(spare: Set<object>, wanted: object[]): Map<object, object> {
	const pairs = new Map<object, object>()
	const alike = new Map<string, Set<object>>()
	for (const item of wanted.length ? spare : []) {
		const text = fingerprint(item)
		alike.set(text, (alike.get(text) ?? new Set<object>()).add(item))
	}
	for (const item of spare.size ? wanted : []) {
		const candidates = alike.get(fingerprint(item))
		for (const candidate of candidates ?? [])
			if (isEqual(candidate, item)) {
				pairs.set(item, candidate)
				candidates?.delete(candidate)
				spare.delete(candidate)
				break
			}
	}
	return pairs
}

/**
 * Finds the key that the state has for each given one. A copy of an object is another key, so an
 * object matches itself, or else one that is equal, or else one with the same `key`.
 */
function matchKeys(
	planner: Planner,
	old: Map<unknown, unknown>,
	given: Map<unknown, unknown>,
): Map<unknown, unknown> {
	const spare = new Set([...old.keys()].filter(isObject).filter((key) => !given.has(key)))
	const equals = pairEquals(
		spare,
		[...given.keys()].filter(isObject).filter((key) => !old.has(key)),
	)
	const take = takerByKey(planner, [...spare], 0)
	const matches = new Map<unknown, unknown>()
	for (const key of given.keys()) {
		const current =
			isObject(key) && !old.has(key) ? (equals.get(key) ?? take(planner.keyOf(key))) : key
		matches.set(key, planner.settle(current, key, true))
	}
	return matches
}

function givenEntries(planner: Planner, from: Container): Map<unknown, unknown> {
	if (from.shape !== 'array') return entriesOf(from)
	const rows = new Map<unknown, unknown>()
	for (const row of from.raw as unknown[]) rows.set(planner.keyOf(row), row)
	return rows
}

function mergeEntries(planner: Planner, into: Container, from: Container): void {
	const given = givenEntries(planner, from)
	const old = new Map<unknown, unknown>()
	// Most entries of a poll are as they were, and need none of the indexes below.
	forEachEntry(into.raw, into.kind, (value, key) => {
		const next = isObject(key) ? undefined : given.get(key)
		if (next !== undefined && planner.isSettled(value, next)) given.delete(key)
		else old.set(unwrap(key), value)
	})
	const matches = matchKeys(planner, old, given)
	const kept = new Set([...matches.values()].map(unwrap))
	for (const key of old.keys())
		if (!kept.has(key)) planner.later(into, (target) => callBuiltIn(target, 'delete', key))
	for (const [givenKey, key] of matches) {
		const isThere = old.has(key)
		if (into.shape === 'set') {
			if (!isThere)
				planner.later(into, (target) => callBuiltIn(target, 'add', planner.arriving(target, key)))
			continue
		}
		const value = planner.settle(old.get(key), given.get(givenKey), true)
		if (!isThere || !isSame(value, old.get(key)))
			planner.later(into, (target) => callBuiltIn(target, 'set', resolved(key), resolved(value)))
	}
}

export function merge(planner: Planner, into: Container, from: Container): void {
	if (into.shape === 'object') mergeFields(planner, into, from)
	else if (into.shape === 'array') mergeItems(planner, into, from)
	else mergeEntries(planner, into, from)
}
