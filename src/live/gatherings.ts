import { type Entry, RankTree } from './entry'
import { NONE } from './feed'

/** Entries gathered by their result, each gathering in input order. None is empty. */
export class Gatherings {
	/** Keys are often nearly unique, so an entry gets a tree only when it has company. */
	private readonly byKey = new Map<unknown, Entry | RankTree>()
	private readonly order: (a: Entry, b: Entry) => number

	constructor(order: (a: Entry, b: Entry) => number) {
		this.order = order
	}

	has(key: unknown): boolean {
		return this.byKey.has(key)
	}

	at(key: unknown, rank: number): Entry | undefined {
		const held = this.byKey.get(key)
		if (held instanceof RankTree) return rank < held.size ? held.at(rank) : undefined
		return rank ? undefined : held
	}

	membersOf(key: unknown): Entry[] {
		const held = this.byKey.get(key)
		return held instanceof RankTree ? held.slice() : held ? [held] : NONE
	}

	/** Returns the rank that the entry takes in its gathering. */
	add(entry: Entry): number {
		const held = this.byKey.get(entry.result)
		if (held) {
			const tree = held instanceof RankTree ? held : this.plant(entry.result, [held])
			return tree.insertSorted(entry, this.order)
		}
		this.byKey.set(entry.result, entry)
		return 0
	}

	/** Returns the rank that the entry had. */
	remove(entry: Entry): number {
		const held = this.byKey.get(entry.result)
		if (held instanceof RankTree && held.size > 1) {
			const rank = held.indexOf(entry)
			held.remove(entry)
			return rank
		}
		this.byKey.delete(entry.result)
		entry.rankLeaf = undefined
		return 0
	}

	/** Starts over from entries in input order. Returns the first of each gathering. */
	reset(entries: readonly Entry[]): Entry[] {
		const firsts: Entry[] = []
		const crowds = new Map<unknown, Entry[]>()
		this.byKey.clear()
		for (const entry of entries) {
			const key = entry.result
			const crowd = crowds.get(key)
			if (crowd) crowd.push(entry)
			else if (this.byKey.has(key)) crowds.set(key, [this.byKey.get(key) as Entry, entry])
			else {
				entry.rankLeaf = undefined
				this.byKey.set(key, entry)
				firsts.push(entry)
			}
		}
		for (const [key, crowd] of crowds) this.plant(key, crowd)
		return firsts
	}

	private plant(key: unknown, members: Entry[]): RankTree {
		const tree = new RankTree()
		tree.reset(members)
		this.byKey.set(key, tree)
		return tree
	}
}
