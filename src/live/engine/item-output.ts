import { same } from '../../shared/same'
import { commonEnds, sameItems } from '../structures/same-items'
import type { Edit } from './feed'
import { Output } from './output'
import { Spares } from './spares'
import { Table } from './table'

/** A hint that is none. */
export const UNKNOWN = -1

/**
 * The output of a stage that has a table of its own, and is told of items and not of slots. An item
 * that leaves and arrives within one pass keeps its slot, and so all that is known of it downstream.
 */
export class ItemOutput extends Output {
	private readonly spares: Spares
	/** The slots made in this pass. Their items may yet turn out to have moved. */
	private readonly fresh = new Set<number>()

	constructor() {
		const table = new Table()
		super(table, table.list)
		this.spares = new Spares(table)
	}

	/** Returns the slot that the item takes. It keeps it, unless an item is removed later in the pass. */
	insertItem(index: number, item: unknown): number {
		let slot = this.spares.take(item)
		if (slot === undefined) {
			slot = this.table.allocate(item)
			this.fresh.add(slot)
		}
		this.insert(index, slot)
		return slot
	}

	removeItems(index: number, count: number): void {
		// From the back, so that equal items that come again take their slots in order.
		for (let at = index + count; at-- > index; ) {
			const slot = this.list.at(at)
			this.remove(slot)
			if (this.fresh.size && this.fresh.delete(slot)) this.table.free(slot)
			else this.spares.add(slot)
		}
	}

	splice(index: number, count: number, added: readonly unknown[]): void {
		this.removeItems(index, count)
		for (let offset = 0; offset < added.length; offset++)
			this.insertItem(index + offset, added[offset])
	}

	/** Repeats an edit of another list, whose items start at `start` in this one. */
	repeat({ index, isInsertion, item }: Edit, start: number): void {
		if (isInsertion) this.insertItem(start + index, item)
		else this.removeItems(start + index, 1)
	}

	replaceAll(items: readonly unknown[]): void {
		const old = this.list.slice()
		const [front, back] = commonEnds(this.table.itemsAt(old), items)
		const removed = old.length - front - back
		const end = items.length - back
		if (removed + end - front <= this.bulkLimit) {
			this.splice(front, removed, items.slice(front, end))
			return
		}
		const hints = new Int32Array(items.length).fill(UNKNOWN, front, end)
		hints.set(old.subarray(0, front))
		hints.set(old.subarray(old.length - back), end)
		this.replaceHinted(items, hints)
	}

	/**
	 * Replaces all, where `slots` tells which slot each item is thought to have, which spares looking
	 * it up. A wrong hint does no harm. Afterwards `slots` has those that the items took.
	 */
	replaceHinted(items: readonly unknown[], slots: Int32Array): void {
		const { table, list, spares } = this
		this.reuniteMoved()
		const old = list.slice()
		const kept = new Uint8Array(table.capacity)
		let missing = 0
		for (let index = 0; index < slots.length; index++) {
			const slot = slots[index]
			if (slot >= 0 && list.has(slot) && !kept[slot] && same(table.items[slot], items[index]))
				kept[slot] = 1
			else {
				slots[index] = UNKNOWN
				missing++
			}
		}
		if (!missing && sameItems(old, slots)) return
		for (let index = old.length; index--; ) if (!kept[old[index]]) spares.add(old[index])
		for (let index = 0; missing && !spares.isEmpty && index < slots.length; index++) {
			const slot = slots[index] === UNKNOWN ? spares.take(items[index]) : undefined
			if (slot === undefined) continue
			slots[index] = slot
			missing--
		}
		spares.free()
		table.reserve(missing)
		for (let index = 0; index < slots.length; index++)
			if (slots[index] === UNKNOWN) slots[index] = table.allocate(items[index])
		this.reset(slots)
	}

	override publish(): void {
		this.reuniteMoved()
		this.spares.free()
		super.publish()
	}

	override clear(): void {
		super.clear()
		this.table.clear()
	}

	/** An item that arrived before it left gets its old slot back. */
	private reuniteMoved(): void {
		if (!this.fresh.size) return
		for (const slot of this.fresh) {
			const former = this.spares.take(this.table.items[slot])
			if (former === undefined) continue
			const index = this.list.indexOf(slot)
			this.remove(slot)
			this.insert(index, former)
			this.table.free(slot)
		}
		this.fresh.clear()
	}
}
