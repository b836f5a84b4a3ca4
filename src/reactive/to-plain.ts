import { isObject } from '../shared/is-object'
import { context } from './graph/context'
import { forEachEntry } from './state/contents'
import { ownDescriptor } from './state/descriptors'
import { kindOf, toRecord } from './state/kinds'
import type { Kind, StateRecord } from './state/record'
import { findRecord, unwrap } from './state/registry'

interface Pending {
	raw: object
	kind: Kind
	copy: object
	/** Reached through reactive state, as opposed to through something left raw. */
	record: StateRecord | undefined
}

function emptyCopy(raw: object, { base, usesPrivate }: Kind): object {
	let copy: object = {}
	if (Array.isArray(raw)) copy = new Array(raw.length)
	else if (base.has) copy = base.get ? new Map() : new Set()
	// Methods that need private members would throw on a copy.
	return usesPrivate ? copy : Object.setPrototypeOf(copy, unwrap(Object.getPrototypeOf(raw)))
}

/**
 * A deep copy with no proxy in it, fit for `structuredClone` and `postMessage`. Subscribes to all it
 * copies. Functions, weak collections and host objects such as dates are shared, not copied.
 */
export function toPlain<T>(value: T): T {
	const copies = new Map<object, Pending>()
	const pending: Pending[] = []

	function copyOf(item: unknown, heldReactively: boolean): unknown {
		if (!isObject(item)) return item
		const record = heldReactively && context.reader ? toRecord(item) : findRecord<StateRecord>(item)
		const raw = record?.raw ?? item
		const known = copies.get(raw)
		// One that was first met outside the state is filled again, to subscribe.
		if (known && (known.record || !record)) return known.copy
		const kind = record?.kind ?? kindOf(Object.getPrototypeOf(raw))
		const isWeak = kind.base.has && !kind.base.forEach
		if (isWeak || (!record && (!kind.Record || kind.usesPrivate))) return raw
		record?.trackWhole()
		const entry = { raw, kind, copy: known?.copy ?? emptyCopy(raw, kind), record }
		copies.set(raw, entry)
		pending.push(entry)
		return entry.copy
	}

	function fill({ raw, kind, copy, record }: Pending): void {
		for (const key of Reflect.ownKeys(raw)) {
			const descriptor = ownDescriptor(record?.storeOf(key) ?? raw, key)
			if (!descriptor?.enumerable) continue
			const item = descriptor.get ? descriptor.get.call(record?.proxy ?? raw) : descriptor.value
			Object.defineProperty(copy, key, {
				value: copyOf(item, !!record && !kind.rawKeys?.has(key)),
				writable: true,
				enumerable: true,
				configurable: true,
			})
		}
		const insert = kind.base.set ?? kind.base.add
		forEachEntry(raw, kind, (item, key) =>
			insert.call(copy, copyOf(key, !!record), copyOf(item, !!record)),
		)
	}

	const result = copyOf(value, false)
	for (let next = pending.pop(); next; next = pending.pop()) fill(next)
	return result as T
}
