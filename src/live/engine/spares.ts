import type { Table } from './table'

/** The slots of items that have left a list, kept while the same items may come back at other places. */
export class Spares {
	/** Not looked up by item until one arrives, which in most passes none does. */
	private unindexed: number[] = []
	private readonly byItem = new Map<unknown, number | number[]>()

	constructor(private readonly table: Table) {}

	get isEmpty(): boolean {
		return !this.unindexed.length && !this.byItem.size
	}

	add(slot: number): void {
		this.unindexed.push(slot)
	}

	/** The slot for `item` that was added last. */
	take(item: unknown): number | undefined {
		if (this.unindexed.length) this.index()
		if (!this.byItem.size) return
		const key = this.keyOf(item)
		const held = this.byItem.get(key)
		if (typeof held === 'object') return held.pop()
		if (held !== undefined) this.byItem.delete(key)
		return held
	}

	/** Gives the slots that nobody took back to the table. */
	free(): void {
		if (this.isEmpty) return
		const { table } = this
		for (const slot of this.unindexed) table.free(slot)
		for (const held of this.byItem.values())
			if (typeof held === 'number') table.free(held)
			else for (const slot of held) table.free(slot)
		this.unindexed = []
		this.byItem.clear()
	}

	private index(): void {
		for (const slot of this.unindexed) {
			const key = this.keyOf(this.table.items[slot])
			const held = this.byItem.get(key)
			if (typeof held === 'object') held.push(slot)
			else this.byItem.set(key, held === undefined ? slot : [held, slot])
		}
		this.unindexed = []
	}

	/** A Map takes -0 for 0, and a callback may not. */
	private keyOf(item: unknown): unknown {
		return Object.is(item, -0) ? this : item
	}
}
