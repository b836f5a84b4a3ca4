import { Seating } from '../../reactive/internal'
import { widenedArray } from '../../shared/columns'
import { SlotList } from '../structures/slot-list'

/**
 * Gives each item a slot: a small integer that stays its own while it stays. The steps that only
 * choose or order items pass slots along, and keep what they know of each in columns.
 */
export class Table {
	items: unknown[] = []
	capacity = 0
	/** The slots in use, in the order of the step that owns the table. */
	readonly list: SlotList = new SlotList(this)
	readonly seating = new Seating()
	/** The slots from here on have never been used. */
	private end = 0
	private freeSlots: number[] = []

	/** Makes room for `count` more items, and for some pushes after them. */
	reserve(count: number): void {
		const needed = this.end + count - this.freeSlots.length
		if (needed <= this.capacity) return
		this.capacity = Math.max(needed + (needed >> 5) + 2, this.capacity + (this.capacity >> 3))
		this.items = widenedArray(this.items, this.capacity)
	}

	allocate(item: unknown): number {
		this.reserve(1)
		const slot = this.freeSlots.pop() ?? this.end++
		this.items[slot] = item
		return slot
	}

	free(slot: number): void {
		this.items[slot] = undefined
		this.freeSlots.push(slot)
		this.seating.vacate(slot)
	}

	itemsAt(slots: ArrayLike<number>): unknown[] {
		const { items } = this
		const found: unknown[] = []
		for (let index = 0; index < slots.length; index++) found.push(items[slots[index]])
		return found
	}

	/** Lets go of every item, for good. */
	clear(): void {
		this.items = []
		this.freeSlots = []
		this.seating.clear()
	}
}
