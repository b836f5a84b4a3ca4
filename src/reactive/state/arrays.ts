import { bump } from '../graph/propagation'
import { type Cell, isNumeric } from './cells'
import { ObjectRecord } from './objects'
import { findStored, isObject } from './registry'

export class ArrayRecord extends ObjectRecord {
	declare readonly raw: unknown[]
	/** A subclass or `defineProperty` may have made an index more than a place for a value. */
	private irregular = !this.kind.methods

	/** The descriptor of an index is slow to get, so it is asked for only at an item's first read. */
	protected override read(raw: object, key: PropertyKey, receiver: unknown, known?: Cell): unknown {
		if (!this.irregular && isNumeric(key)) {
			const item = this.raw[key as number]
			const record = findStored(item)
			if (record === undefined ? !isObject(item) : Object.isExtensible(raw)) {
				if (this.tracksParts()) this.trackKey(key)
				return record?.proxy ?? item
			}
		}
		return super.read(raw, key, receiver, known)
	}

	override defineProperty(raw: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
		this.irregular ||= key !== 'length'
		return super.defineProperty(raw, key, descriptor)
	}

	/** Wakes the readers of what changed among the indexes from `start` up to `end`. */
	syncItems(start: number, end: number, relisted: boolean): void {
		this.publishKey('length', this.raw.length)
		this.syncRange(start, end)
		this.extras.presence?.syncRange(start, end)
		if (relisted) bump(this.extras.keyList)
	}

	protected override syncProperty(key: PropertyKey, oldValue: unknown): void {
		super.syncProperty(key, oldValue)
		const { length } = this.raw
		const oldLength = key === 'length' ? (oldValue as number) : length
		this.syncItems(length, oldLength, length < oldLength)
	}
}

/** A copy of part of an array, with its holes. Unlike `slice`, it constructs no subclass. */
export function copyRange(items: unknown[], start: number, end: number): unknown[] {
	const copy = new Array(Math.max(0, Math.min(end, items.length) - start))
	for (let index = 0; index < copy.length; index++)
		if (start + index in items) copy[index] = items[start + index]
	return copy
}
