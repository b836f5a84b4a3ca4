import type { Method, StateRecord } from './record'
import { findRecord, type Probed, RECORD } from './registry'

/** Does the work of the built-in method `native` for a reactive receiver. */
export type StandIn<Record> = (record: Record, args: unknown[], native: Method) => unknown

/** Stand-ins, each under the space-separated names of the methods that it serves. */
export type StandIns<Record> = { [names: string]: StandIn<Record> }

/** The raw instance of a `@reactive` class notifies too. */
function decoratedRecord(instance: unknown): StateRecord | undefined {
	const record = findRecord<StateRecord>(instance)
	return record?.fields && record
}

/** Builds the tracked methods for those that `base` has in this runtime. */
export function trackedMethods<Found extends StateRecord>(
	base: Record<PropertyKey, unknown>,
	standIns: StandIns<Found>,
): Map<PropertyKey, Method> {
	const methods = new Map<PropertyKey, Method>()
	for (const [names, standIn] of Object.entries(standIns))
		for (const name of names.split(' ')) {
			const descriptor = Object.getOwnPropertyDescriptor(base, name)
			if (!descriptor) continue
			const native: Method = descriptor.get ?? descriptor.value
			const { [name]: method } = {
				[name](this: unknown, ...args: unknown[]): unknown {
					const record = (this as Probed<Found> | undefined)?.[RECORD] ?? decoratedRecord(this)
					return record?.kind.base === base
						? standIn(record as Found, args, native)
						: native.apply(this, args)
				},
			}
			methods.set(name, method)
			if (native === base[Symbol.iterator]) methods.set(Symbol.iterator, method)
		}
	return methods
}

/** Hands out the items of a built-in iterator in their reactive form. */
const ReactiveIterator = /* @__PURE__ */ (() => {
	class Wrapping {
		readonly #inner: Iterator<unknown>
		readonly #record: StateRecord
		readonly #pairs: boolean

		constructor(record: StateRecord, inner: Iterator<unknown>, pairs: boolean) {
			this.#inner = inner
			this.#record = record
			this.#pairs = pairs
		}

		next(): IteratorResult<unknown> {
			const step = this.#inner.next()
			if (!step.done)
				step.value = this.#pairs ? wrapAll(this.#record, step.value) : this.#record.wrap(step.value)
			return step
		}

		get [Symbol.toStringTag](): unknown {
			return Reflect.get(this.#inner, Symbol.toStringTag)
		}
	}
	// The built-in iterators' ancestor supplies `Symbol.iterator` and the iterator helpers.
	Object.setPrototypeOf(Wrapping.prototype, Object.getPrototypeOf([].keys()))
	return Wrapping
})()

export function wrapIterator(record: StateRecord, native: Method): unknown {
	const inner = native.call(record.raw) as Iterator<unknown>
	return new ReactiveIterator(record, inner, native.name === 'entries')
}

export function iterateWhole(record: StateRecord, _args: unknown[], native: Method): unknown {
	record.trackWhole()
	return wrapIterator(record, native)
}

/** Converts the objects in a fresh array in place, keeping its holes. */
export function convertAll(items: unknown[], convert: (item: unknown) => unknown): unknown[] {
	for (let index = 0; index < items.length; index++)
		if (typeof items[index] === 'object') items[index] = convert(items[index])
	return items
}

export function wrapAll(record: StateRecord, items: unknown): unknown[] {
	return convertAll(items as unknown[], (item) => record.wrap(item))
}

/** Runs a method that calls `callback(item, key, collection)` on the raw collection. */
export function visitWhole(
	record: StateRecord,
	[callback, self]: unknown[],
	native: Method,
): unknown {
	record.trackWhole()
	return native.call(
		record.raw,
		// Anything else is passed on for the built-in error.
		typeof callback === 'function'
			? (item: unknown, key: unknown) =>
					callback.call(self, record.wrap(item), record.wrap(key), record.proxy)
			: callback,
	)
}
