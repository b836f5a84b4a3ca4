import { isObject } from '../../shared/is-object'
import { forEachEntry, forEachItem, forEachProperty } from '../state/contents'
import { unwrap } from '../state/registry'
import type { Container } from './containers'

/** What `Copier.propertyValue` gives for a property that the copy is not to have. */
export const LEFT_OUT: unique symbol = /* @__PURE__ */ Symbol()

/** An object whose copy exists, and may still be empty. */
export interface Original extends Container {
	readonly copy: object
	readonly holder: Original | undefined
	/** Its key in the holder. */
	readonly key: unknown
}

export function emptyCopy({ raw, kind, shape }: Container, keepsClass: boolean): object {
	// Methods that need private members would throw on a copy.
	const prototype = keepsClass && !kind.usesPrivate && unwrap(Object.getPrototypeOf(raw))
	if (shape === 'object')
		return prototype === false || prototype === Object.prototype ? {} : Object.create(prototype)
	let copy: object
	if (shape === 'array') copy = new Array((raw as unknown[]).length)
	else if (shape === 'date') copy = new Date(Date.prototype.getTime.call(raw))
	else copy = shape === 'map' ? new Map() : new Set()
	return prototype === false ? copy : Object.setPrototypeOf(copy, prototype)
}

/** Adds an own property, past any inherited setter such as that of `__proto__`. */
export function putProperty(target: object, key: PropertyKey, value: unknown): void {
	if (key in target)
		Object.defineProperty(target, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true,
		})
	else (target as Record<PropertyKey, unknown>)[key] = value
}

/** The deep copy, depth first and with no recursion. A subclass says what is copied and what is shared. */
export abstract class Copier {
	private readonly pending: Original[] = []

	/** With `copiesExtras`, so are the properties that an array, a collection or a date has been given. */
	constructor(private readonly copiesExtras: boolean) {}

	/** What the copy is to hold for `item`. For a copy of it, call `begin`. */
	protected abstract copyOf(item: object, holder: Original | undefined, key: unknown): unknown

	copy(value: unknown): unknown {
		const result = this.convert(value, undefined, undefined)
		for (let next = this.pending.pop(); next; next = this.pending.pop()) this.fill(next)
		return result
	}

	/** Has `copy` filled with the content of `container`. */
	protected begin(
		{ raw, kind, shape, record }: Container,
		copy: object,
		holder: Original | undefined,
		key: unknown,
	): object {
		this.pending.push({ raw, kind, shape, record, copy, holder, key })
		return copy
	}

	protected propertyValue(
		{ raw, record }: Container,
		_key: string | symbol,
		{ enumerable, get, value }: PropertyDescriptor,
	): unknown {
		if (!enumerable) return LEFT_OUT
		return get ? get.call(record?.proxy ?? raw) : value
	}

	protected fill(original: Original): void {
		const { raw, kind, shape, record, copy } = original
		if (shape === 'object' || this.copiesExtras)
			forEachProperty(raw, record?.extras.fields, (descriptor, key) => {
				const value = this.propertyValue(original, key, descriptor)
				if (value !== LEFT_OUT) putProperty(copy, key, this.convert(value, original, key))
			})
		else if (shape === 'array')
			forEachItem(raw as unknown[], (item, index) => {
				;(copy as unknown[])[index] = this.convert(item, original, index)
			})
		forEachEntry(raw, kind, (item, key) => {
			const keyCopy = this.convert(key, original, key)
			if (shape === 'set') Set.prototype.add.call(copy, keyCopy)
			else Map.prototype.set.call(copy, keyCopy, this.convert(item, original, key))
		})
	}

	protected convert(value: unknown, holder: Original | undefined, key: unknown): unknown {
		return isObject(value) ? this.copyOf(value, holder, key) : value
	}
}
