import { isObject } from '../shared/is-object'
import { copyBuiltIn } from './copy-built-in'
import { isTracking } from './graph/context'
import type { ValueHolder } from './graph/value-source'
import { toRecord } from './state/kinds'
import { unwrap } from './state/registry'
import { containerOf, heldValue } from './tree/containers'
import { Copier, emptyCopy, type Original } from './tree/copier'

/** `T`, with each signal, derived value and view replaced by its value. */
type Values<T> = T extends
	| ((...args: never[]) => unknown)
	| Date
	| RegExp
	| ArrayBufferLike
	| ArrayBufferView
	? T
	: T extends Map<infer Key, infer Value>
		? Map<Values<Key>, Values<Value>>
		: T extends Set<infer Value>
			? Set<Values<Value>>
			: T extends { readonly value: infer Value }
				? keyof ValueHolder<unknown> extends keyof T
					? Values<Value>
					: { [Key in keyof T]: Values<T[Key]> }
				: { [Key in keyof T]: Values<T[Key]> }

class PlainCopier extends Copier {
	/** By raw object. `isTracked` is false for one that was reached only through what is left raw. */
	private readonly copies = new Map<object, { copy: object; isTracked: boolean }>()

	protected copyOf(held: object, holder: Original | undefined, key: unknown): unknown {
		const item = heldValue(held)
		if (!isObject(item)) return item
		const isState = item === held && holder?.record && !holder.kind.rawKeys?.has(key as PropertyKey)
		const container = containerOf(item, isState && isTracking() ? toRecord(item) : undefined)
		if (!container) return this.leafCopy(unwrap(item))
		const { raw, record } = container
		const known = this.copies.get(raw)
		// One that was first met outside the state is filled again, to subscribe.
		if (known && (known.isTracked || !record)) return known.copy
		record?.trackWhole()
		const copy = known?.copy ?? emptyCopy(container, true)
		this.copies.set(raw, { copy, isTracked: !!record })
		return this.begin(container, copy, holder, key)
	}

	private leafCopy(raw: object): object {
		const copy = this.copies.get(raw)?.copy ?? copyBuiltIn(raw)
		if (copy) this.copies.set(raw, { copy, isTracked: true })
		return copy ?? raw
	}
}

/**
 * A deep copy with no proxy in it, fit for `structuredClone` and `postMessage`. Subscribes to all it
 * copies. A signal, derived value or view gives its value. Functions, weak collections and host
 * objects are shared, not copied.
 */
export function toPlain<T>(value: T & ([T] extends [Values<T>] ? never : unknown)): Values<T>
export function toPlain<T>(value: T): T
export function toPlain(value: unknown): unknown {
	return new PlainCopier(true).copy(value)
}
