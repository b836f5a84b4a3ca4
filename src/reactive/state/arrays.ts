import { bump } from '../graph/propagation'
import type { Evolution, KeyChange, Mutation } from './changes'
import { ObjectRecord, quietly } from './objects'

/** `lurcher/array` asks for this key to make several mutator calls one change, with no import. */
const BATCH = /* @__PURE__ */ Symbol.for('lurcher.batch')

function toIndex(key: PropertyKey): number {
	const index = typeof key === 'string' ? +key >>> 0 : -1
	return `${index}` === key && index < 2 ** 32 - 1 ? index : -1
}

export class ArrayRecord extends ObjectRecord {
	declare readonly raw: unknown[]

	override get(raw: object, key: PropertyKey, receiver: unknown): unknown {
		return key === BATCH ? quietly : super.get(raw, key, receiver)
	}

	announceSplice(
		evolution: Evolution,
		method: string,
		index: number,
		count: number,
		added: unknown[],
	): Mutation {
		// Not `slice`, which would construct a subclass.
		const removed = copyRange(this.raw, index, index + count)
		return this.announce({
			evolution,
			changes: [{ type: 'splice', index, removed, added, method }],
		})
	}

	/** Wakes the readers of what changed among the indexes from `start` up to `end`. */
	syncItems(start: number, end: number, relisted: boolean): void {
		this.syncKey('length')
		this.syncRange(start, end)
		this.presence?.syncRange(start, end)
		if (relisted) bump(this.keyList)
	}

	protected override syncProperty(key: PropertyKey, oldValue: unknown): void {
		super.syncProperty(key, oldValue)
		const { length } = this.raw
		const oldLength = key === 'length' ? (oldValue as number) : length
		this.syncItems(length, oldLength, length < oldLength)
	}

	protected override describe(
		type: KeyChange['type'],
		key: PropertyKey,
		value: unknown,
		oldValue: unknown,
	): Mutation | undefined {
		const { length } = this.raw
		if (key === 'length') {
			const index = Math.min(length, value as number)
			const holes = new Array((value as number) - index)
			return this.announceSplice({ type, prop: key }, key, index, length - index, holes)
		}
		const prop = toIndex(key)
		if (prop < 0) return super.describe(type, key, value, oldValue)
		const index = Math.min(length, prop)
		const added = new Array(prop - index + 1)
		if (type !== 'del') added[prop - index] = value
		return this.announceSplice({ type, prop }, 'set', index, prop < length ? 1 : 0, added)
	}
}

/** A plain copy of part of an array, with its holes. */
export function copyRange(items: unknown[], start: number, end: number): unknown[] {
	const copy = new Array(Math.max(0, Math.min(end, items.length) - start))
	for (let index = 0; index < copy.length; index++)
		if (start + index in items) copy[index] = items[start + index]
	return copy
}
