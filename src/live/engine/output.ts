import { sameItems } from '../structures/same-items'
import { SlotList } from '../structures/slot-list'
import { bulkLimit, type Edit, type Feed } from './feed'
import type { Table } from './table'

/** The slots of a view, and the way their changes reach the stages and observers downstream. */
export class Output {
	readonly feeds = new Set<Feed<Edit>>()
	/** Grows when the items may have come to differ. */
	version = 0
	/** For a list that is ordered only as far as it is read: orders these indexes. */
	settle: ((start: number, end: number) => void) | undefined = undefined
	/** Absent after a change too large to tell item by item. */
	private pending: Edit[] | undefined = []
	private array: readonly unknown[] | undefined = undefined
	private arrayVersion = 0

	constructor(
		readonly table: Table,
		readonly list: SlotList = new SlotList(table),
	) {}

	get size(): number {
		return this.list.size
	}

	/** Starting over also scans columns as long as the table. */
	get bulkLimit(): number {
		return bulkLimit(this.list.size + (this.table.capacity >> 4))
	}

	slotAt(index: number): number {
		this.settle?.(index, index + 1)
		return this.list.at(index)
	}

	itemAt(index: number): unknown {
		return this.table.items[this.slotAt(index)]
	}

	slots(start = 0, end = this.size): Int32Array {
		this.settle?.(start, end)
		return this.list.slice(start, end)
	}

	items(start?: number, end?: number): unknown[] {
		return this.table.itemsAt(this.slots(start, end))
	}

	/** A frozen array, the same one while the items are. */
	toArray(): readonly unknown[] {
		if (!this.array || this.arrayVersion !== this.version) {
			const items = this.items()
			if (!this.array || !sameItems(this.array, items)) this.array = Object.freeze(items)
			this.arrayVersion = this.version
		}
		return this.array
	}

	insert(index: number, slot: number): void {
		this.list.insert(index, slot)
		this.pending?.push({ index, slot, isInsertion: true, item: this.table.items[slot] })
	}

	/** Inserts `slot` where `input` has it among the slots of this list. */
	insertAsIn(input: SlotList, slot: number): void {
		this.insert(placeAsIn(input, this.list, slot), slot)
	}

	remove(slot: number): void {
		const index = this.list.remove(slot)
		this.pending?.push({ index, slot, isInsertion: false, item: undefined })
	}

	/** If the last two edits took a row out and put it back where it was, they are not passed on. */
	dropReturn(): void {
		const { pending } = this
		if (!pending || pending.length < 2) return
		const left = pending[pending.length - 2]
		const { index, slot, isInsertion } = pending[pending.length - 1]
		if (isInsertion && !left.isInsertion && left.slot === slot && left.index === index)
			pending.length -= 2
	}

	reset(slots: Int32Array): void {
		this.list.reset(slots)
		this.pending = undefined
	}

	/** Passes on the edits since the last call. */
	publish(): void {
		const { pending } = this
		if (pending?.length === 0) return
		this.pending = []
		this.version++
		if (this.array?.length !== this.size) this.array = undefined
		for (const feed of this.feeds)
			if (!pending) feed.forget()
			else for (const edit of pending) feed.push(edit, 1)
	}

	clear(): void {
		this.list.clear()
		this.version++
		this.array = this.settle = undefined
		this.pending = []
	}
}

/** Where `slot` belongs in `list`, whose slots are some of those of `input`, in the same order. */
export function placeAsIn(input: SlotList, list: SlotList, slot: number): number {
	return list.search(input.isAfter(slot))
}
