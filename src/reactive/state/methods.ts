import { ownDescriptor } from './descriptors'
import { findNotifying, type Method, type StateRecord } from './record'

/** Does the work of the built-in method `native` for a reactive receiver. */
export type StandIn<Record> = (record: Record, args: unknown[], native: Method) => unknown

/** Stand-ins, each under the space-separated names of the methods that it serves. */
export type StandIns<Record> = { [names: string]: StandIn<Record> }

/**
 * Whose methods were read last. A call nearly always follows each, and is spared a second trap.
 * When one does not, this keeps the object alive until another's method is read.
 */
let expected: StateRecord | undefined
let callsDue = 0

export function expectCallOn(record: StateRecord): void {
	callsDue = record === expected ? callsDue + 1 : 1
	expected = record
}

function receiverRecord(receiver: unknown): StateRecord | undefined {
	const record = expected
	if (!--callsDue) expected = undefined
	return record !== undefined && record.proxy === receiver ? record : findNotifying(receiver)
}

/** Builds the tracked methods for those that `base` has in this runtime. */
export function trackedMethods<Found extends StateRecord>(
	base: Record<PropertyKey, unknown>,
	standIns: StandIns<Found>,
): Map<PropertyKey, Method> {
	const methods = new Map<PropertyKey, Method>()
	for (const [names, standIn] of Object.entries(standIns))
		for (const name of names.split(' ')) {
			const descriptor = ownDescriptor(base, name)
			if (!descriptor) continue
			const native: Method = descriptor.get ?? descriptor.value
			const { [name]: method } = {
				[name](this: unknown, ...args: unknown[]): unknown {
					const record = receiverRecord(this)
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

/** The built-in iterator that `native` gives, handing out its items in their reactive form. */
export function wrapIterator(record: StateRecord, native: Method): unknown {
	const iterator = native.call(record.raw) as Iterator<unknown>
	const { next } = iterator
	const pairs = native.name === 'entries'
	return Object.defineProperty(iterator, 'next', {
		value(): IteratorResult<unknown> {
			const step = next.call(iterator)
			if (!step.done) step.value = pairs ? wrapAll(record, step.value) : record.wrap(step.value)
			return step
		},
	})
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
