import { isObject } from '../../../shared/is-object'
import { type Cell, type CellTable, isNumeric } from '../cells'
import { isPlain } from '../descriptors'
import { ObjectRecord } from '../objects'
import { findStored } from '../registry'

/** Wakes the readers of the indexes that changed from `start` up to `end`, by the shorter way. */
function syncRange(table: CellTable | undefined, start: number, end: number): void {
	if (!table?.cells?.size) return
	if (end - start > table.cells.size) table.syncAll()
	else for (let index = start; index < end; index++) table.syncKey(`${index}`)
}

/** Wakes the readers of what changed among the indexes from `start` up to `end`. */
export function syncItems(
	record: ArrayRecord,
	start: number,
	end: number,
	relisted: boolean,
): void {
	record.publishKey('length', record.raw.length)
	syncRange(record, start, end)
	syncRange(record.extras.presence, start, end)
	if (relisted) record.relist()
}

export class ArrayRecord extends ObjectRecord {
	declare readonly raw: unknown[]
	/** A subclass or `defineProperty` may have made an index more than a place for a value. */
	irregular = !this.kind.methods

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
		this.irregular ||= isNumeric(key) && !isPlain(descriptor)
		return super.defineProperty(raw, key, descriptor)
	}

	override syncProperty(key: PropertyKey, oldValue?: unknown): void {
		super.syncProperty(key)
		const { length } = this.raw
		const oldLength = key === 'length' ? (oldValue as number) : length
		syncItems(this, length, oldLength, length < oldLength)
	}
}
