// The writes that this entry makes. All go through the proxy, so that readers, views and taps hear.

import { isReactive, reactive, type Signal, unwrap } from '../reactive'
import {
	findNotifying,
	forEachItem,
	kindOf,
	type StateRecord,
	shapeOf,
	toRecord,
} from '../reactive/internal'
import { descriptorOf, hasHoles } from './data'

/** Passing more items than this as arguments could overflow the stack. */
const MOST_PASSED = 20_000

export function expectState(caller: string, root: unknown): StateRecord {
	const record = findNotifying(root)
	if (!record) throw new TypeError(`${caller}: expected reactive state: wrap it in reactive()`)
	return record
}

/** The record of a root that is to be written to, which may be plain. */
export function expectWritable(caller: string, root: unknown): StateRecord {
	const record = toRecord(root)
	if (record && shapeOf(record.raw, record.kind)) return record
	throw new TypeError(
		`${caller}: the target must be an object, array, Map or Set that is neither frozen nor left raw`,
	)
}

/** Calls a tracked method of Array, Map or Set, past any override, which might store something else. */
export function callBuiltIn(record: StateRecord, name: string, ...args: unknown[]): unknown {
	return kindOf(record.kind.base).methods?.get(name)?.apply(record.proxy, args)
}

/** What a class has for `key` in its prototypes, short of the built-in one. */
export function memberOf(raw: object, key: string): PropertyDescriptor | undefined {
	let prototype = Object.getPrototypeOf(raw)
	for (; kindOf(prototype).isClass; prototype = Object.getPrototypeOf(prototype)) {
		const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key)
		if (descriptor) return descriptor
	}
}

/** Assigns, but never to what is inherited other than a setter of the class: `__proto__` is a key like any other. */
export function setProperty(record: StateRecord, key: string, value: unknown): void {
	const { raw, proxy } = record
	if (!(key in raw) || descriptorOf({ raw, record }, key) || memberOf(raw, key)?.set)
		(proxy as Record<string, unknown>)[key] = value
	else
		Object.defineProperty(proxy, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true,
		})
}

export function deleteProperty(record: StateRecord, key: PropertyKey): void {
	delete (record.proxy as Record<PropertyKey, unknown>)[key]
}

/** A signal that held state goes on holding state. */
export function setSignal(signal: Signal<unknown>, value: unknown): void {
	signal.value = isReactive(signal.value) ? reactive(value) : unwrap(value)
}

/** `splice`, for any number of items, and for holes among them. */
export function replaceRange(
	record: StateRecord,
	index: number,
	count: number,
	items: readonly unknown[],
): void {
	const list = record.proxy as unknown[]
	if (!hasHoles(items)) {
		if (count === 1 && items.length === 1) list[index] = items[0]
		else spliceInSteps(record, index, count, items)
		return
	}
	if (index + count === list.length && count !== items.length) {
		list.length = index
		list.length = index + items.length
	} else {
		if (count !== items.length) spliceInSteps(record, index, count, items)
		forEachItem(record.raw as unknown[], (_, at) => {
			if (at >= index && at < index + items.length && !(at - index in items)) delete list[at]
		})
	}
	forEachItem(items, (item, offset) => {
		list[index + offset] = item
	})
}

function spliceInSteps(
	record: StateRecord,
	index: number,
	count: number,
	items: readonly unknown[],
): void {
	const list = record.proxy as unknown[]
	// Unlike `splice`, this does not go through the holes of a sparse list.
	if (!items.length && index + count === list.length) list.length = index
	else
		for (let done = 0; done === 0 || done < items.length; done += MOST_PASSED) {
			const isLast = done + MOST_PASSED >= items.length
			const removed = Math.max(0, isLast ? count - done : Math.min(count - done, MOST_PASSED))
			callBuiltIn(record, 'splice', index + done, removed, ...items.slice(done, done + MOST_PASSED))
		}
}
