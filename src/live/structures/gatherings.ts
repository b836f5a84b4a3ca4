import { widenedArray } from '../../shared/columns'
import type { TreeNode } from './counted-tree'
import { PlacedTree } from './placed-tree'
import type { Results } from './results'
import type { SlotList } from './slot-list'

/** The slots of one key. Each slot has one key, so all these trees share a column of leaves. */
class Members extends PlacedTree<number> {
	constructor(private readonly all: Gatherings) {
		super()
	}

	protected override place(slot: number, leaf: TreeNode<number>): number {
		this.all.place(slot, leaf)
		return 0
	}

	protected leafOf(slot: number): TreeNode<number> {
		return this.all.leaves[slot] as TreeNode<number>
	}
}

/** Slots gathered by key, each gathering in input order. None is empty. */
export class Gatherings {
	leaves: (TreeNode<number> | undefined)[] = []
	/** Keys are often nearly unique, so a slot gets a tree only when it has company. */
	private byKey = new Map<unknown, number | Members>()

	constructor(
		private readonly results: Results,
		private readonly input: SlotList,
	) {}

	get size(): number {
		return this.byKey.size
	}

	has(key: unknown): boolean {
		return this.byKey.has(key)
	}

	keys(): Iterable<unknown> {
		return this.byKey.keys()
	}

	sizeOf(key: unknown): number {
		const held = this.byKey.get(key)
		return typeof held === 'object' ? held.size : Number(held !== undefined)
	}

	/** The slot of that rank, which may be negative to count from the end. */
	at(key: unknown, rank: number): number | undefined {
		const held = this.byKey.get(key)
		if (typeof held !== 'object') return rank === 0 || rank === -1 ? held : undefined
		return rank < held.size ? held.at(rank < 0 ? held.size + rank : rank) : undefined
	}

	membersOf(key: unknown): number[] {
		const held = this.byKey.get(key)
		return typeof held === 'object' ? held.slice() : held === undefined ? [] : [held]
	}

	/** Returns the rank that the slot takes in its gathering. */
	add(slot: number): number {
		const key = this.results.get(slot)
		const held = this.byKey.get(key)
		if (held === undefined) {
			this.byKey.set(key, slot)
			return 0
		}
		const members = typeof held === 'object' ? held : this.plant(key, [held])
		return members.insertSorted(slot, (a, b) => this.input.compareOrder(a, b))
	}

	/** Returns the rank that the slot had. */
	remove(slot: number): number {
		const key = this.results.get(slot)
		const held = this.byKey.get(key)
		let rank = 0
		if (typeof held === 'object' && held.size > 1) {
			rank = held.indexOf(slot)
			held.remove(slot)
		} else this.byKey.delete(key)
		if (slot < this.leaves.length) this.leaves[slot] = undefined
		return rank
	}

	/** Starts over from slots in input order. Returns the first of each gathering. */
	reset(slots: Int32Array): Int32Array {
		const firsts: number[] = []
		const found = new Map<unknown, number | number[] | Members>()
		for (let index = 0; index < slots.length; index++) {
			const slot = slots[index]
			const key = this.results.get(slot)
			const held = found.get(key) as number | number[] | undefined
			if (typeof held === 'object') held.push(slot)
			else if (held !== undefined) found.set(key, [held, slot])
			else {
				found.set(key, slot)
				firsts.push(slot)
			}
		}
		this.byKey = found as Map<unknown, number | Members>
		this.leaves.fill(undefined)
		if (firsts.length < slots.length)
			for (const [key, held] of found) if (Array.isArray(held)) this.plant(key, held)
		return Int32Array.from(firsts)
	}

	place(slot: number, leaf: TreeNode<number>): void {
		if (slot >= this.leaves.length) this.leaves = widenedArray(this.leaves, this.results.capacity)
		this.leaves[slot] = leaf
	}

	private plant(key: unknown, slots: number[]): Members {
		const members = new Members(this)
		members.reset(slots)
		this.byKey.set(key, members)
		return members
	}
}
