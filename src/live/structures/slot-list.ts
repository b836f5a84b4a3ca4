import { NO_INTEGERS, widened } from '../../shared/columns'

const BLOCK = 128
/** A list built at once leaves room for insertions. */
const BUILT = 112
/** A block this small joins a neighbour that has room. */
const SPARSE = 16

/**
 * Distinct slots in an order, which can be reached by index and by slot. They lie in blocks of one
 * typed array, so building a list copies integers and makes no object.
 *
 * A change costs O(log n). One in some dozens splits or joins a block, and then renumbers the blocks.
 */
export class SlotList {
	size = 0
	private pool = NO_INTEGERS
	/** By slot: its block plus one, or zero. */
	private homes = NO_INTEGERS
	// By block.
	private sizes = [0]
	private ranks = [0]
	/** The blocks in order. There is always one. */
	private order = [0]
	/** A Fenwick tree over the sizes of the blocks, in order. */
	private counts = [0, 0]
	private freeBlocks: number[] = []
	/** Where in its block the last `locate` ended. */
	private offset = 0

	/** All slots are below the `capacity` of `table`. */
	constructor(private readonly table: { readonly capacity: number }) {}

	has(slot: number): boolean {
		return slot < this.homes.length && this.homes[slot] !== 0
	}

	at(index: number): number {
		return this.pool[this.order[this.locate(index)] * BLOCK + this.offset]
	}

	indexOf(slot: number): number {
		const block = this.homes[slot] - 1
		return this.sizeBefore(this.ranks[block]) + this.offsetIn(block, slot)
	}

	/** Negative if `a` comes before `b`. Quicker than comparing their indexes. */
	compareOrder(a: number, b: number): number {
		const left = this.homes[a] - 1
		const right = this.homes[b] - 1
		if (left !== right) return this.ranks[left] - this.ranks[right]
		return this.offsetIn(left, a) - this.offsetIn(left, b)
	}

	/** A test of whether another slot comes after `slot`, for a search that asks it many times. */
	isAfter(slot: number): (other: number) => boolean {
		const { homes, ranks } = this
		const block = homes[slot] - 1
		const offset = this.offsetIn(block, slot)
		return (other) =>
			homes[other] === block + 1
				? this.offsetIn(block, other, offset) === offset
				: ranks[homes[other] - 1] > ranks[block]
	}

	/** The index of the first slot that is past a point, which all later ones must be too. */
	search(isPast: (slot: number) => boolean): number {
		const { pool, order } = this
		let rank = 0
		for (let high = order.length; high - rank > 1; ) {
			const middle = (rank + high) >> 1
			if (isPast(pool[order[middle] * BLOCK])) high = middle
			else rank = middle
		}
		const base = order[rank] * BLOCK
		let offset = 0
		for (let high = this.sizes[order[rank]]; offset < high; ) {
			const middle = (offset + high) >> 1
			if (isPast(pool[base + middle])) high = middle
			else offset = middle + 1
		}
		return this.sizeBefore(rank) + offset
	}

	slice(start = 0, end = this.size): Int32Array {
		const slots = new Int32Array(end - start)
		const { pool } = this
		this.forEachRun(start, end, (_, from, to, done) => {
			for (let at = from, index = done; at < to; ) slots[index++] = pool[at++]
		})
		return slots
	}

	/** Puts the slots from `start` on in another order. */
	rearrange(start: number, slots: Int32Array): void {
		const { pool, homes } = this
		this.forEachRun(start, start + slots.length, (block, from, to, done) => {
			for (let at = from, index = done; at < to; at++, index++) {
				pool[at] = slots[index]
				homes[slots[index]] = block + 1
			}
		})
	}

	/** Replaces the whole content in O(n). */
	reset(slots: Int32Array): void {
		const count = Math.ceil(slots.length / BUILT) || 1
		this.homes = widened(this.homes.fill(0), slots.length && this.table.capacity)
		this.pool = widened(this.pool, count > 1 ? (count + (count >> 5) + 1) * BLOCK : slots.length)
		this.size = slots.length
		this.order = []
		this.sizes = []
		this.ranks = []
		this.freeBlocks = []
		for (let block = 0; block < count; block++) {
			this.order.push(block)
			this.sizes.push(Math.min(BUILT, slots.length - block * BUILT))
		}
		this.renumber()
		this.rearrange(0, slots)
	}

	/** Empties the list and gives back its memory. */
	clear(): void {
		this.pool = this.homes = NO_INTEGERS
		this.reset(NO_INTEGERS)
	}

	insert(index: number, slot: number): void {
		const rank = this.locate(index)
		const block = this.order[rank]
		if (this.sizes[block] === BLOCK) {
			this.split(rank)
			this.insert(index, slot)
			return
		}
		const at = block * BLOCK + this.offset
		const end = block * BLOCK + this.sizes[block]
		this.makeRoom(end + 1)
		this.pool.copyWithin(at + 1, at, end)
		this.pool[at] = slot
		this.homes = widened(this.homes, this.table.capacity)
		this.homes[slot] = block + 1
		this.resize(block, 1)
	}

	/** Returns the index that the slot had. */
	remove(slot: number): number {
		const block = this.homes[slot] - 1
		const offset = this.offsetIn(block, slot)
		const rank = this.ranks[block]
		const index = this.sizeBefore(rank) + offset
		const base = block * BLOCK
		this.pool.copyWithin(base + offset, base + offset + 1, base + this.sizes[block])
		this.homes[slot] = 0
		this.resize(block, -1)
		if (this.sizes[block] < SPARSE && this.order.length > 1) this.join(Math.max(rank, 1))
		return index
	}

	/** The rank of the block that holds `index`, or of the last for the end of the list. */
	private locate(index: number): number {
		const { counts } = this
		const last = this.order.length - 1
		let rank = 0
		let rest = index
		for (let step = 1 << (31 - Math.clz32(last + 1)); step; step >>= 1)
			if (rank + step <= last && counts[rank + step] <= rest) {
				rank += step
				rest -= counts[rank]
			}
		this.offset = rest
		return rank
	}

	/** Gives `end` if the slot is not before that. */
	private offsetIn(block: number, slot: number, end = this.sizes[block]): number {
		const { pool } = this
		const base = block * BLOCK
		let offset = 0
		while (offset < end && pool[base + offset] !== slot) offset++
		return offset
	}

	private sizeBefore(rank: number): number {
		let size = 0
		for (let node = rank; node > 0; node &= node - 1) size += this.counts[node]
		return size
	}

	/** Visits the stretches of the pool that hold the indexes from `start` up to `end`. */
	private forEachRun(
		start: number,
		end: number,
		visit: (block: number, from: number, to: number, done: number) => void,
	): void {
		let rank = this.locate(start)
		for (let done = 0, { offset } = this; start + done < end; offset = 0) {
			const block = this.order[rank++]
			const count = Math.min(this.sizes[block] - offset, end - start - done)
			visit(block, block * BLOCK + offset, block * BLOCK + offset + count, done)
			done += count
		}
	}

	private resize(block: number, step: number): void {
		const { counts } = this
		this.size += step
		this.sizes[block] += step
		for (let node = this.ranks[block] + 1; node < counts.length; node += node & -node)
			counts[node] += step
	}

	private makeRoom(length: number): void {
		if (length > this.pool.length) this.pool = widened(this.pool, length + (length >> 2) + 4)
	}

	/** Moves the last `count` slots of one block to the end of another. */
	private transfer(from: number, to: number, count: number): void {
		const source = from * BLOCK + this.sizes[from] - count
		const target = to * BLOCK + this.sizes[to]
		this.makeRoom(target + count)
		this.pool.copyWithin(target, source, source + count)
		for (let at = target; at < target + count; at++) this.homes[this.pool[at]] = to + 1
		this.sizes[from] -= count
		this.sizes[to] += count
	}

	private split(rank: number): void {
		const upper = this.freeBlocks.pop() ?? this.sizes.length
		this.sizes[upper] = 0
		this.transfer(this.order[rank], upper, BLOCK / 2)
		this.order.splice(rank + 1, 0, upper)
		this.renumber()
	}

	/** Joins the block at `rank` to the one before it, if one is empty or they leave room together. */
	private join(rank: number): void {
		const { order, sizes } = this
		const lower = order[rank - 1]
		const upper = order[rank]
		if (sizes[lower] && sizes[upper] && sizes[lower] + sizes[upper] > BUILT) return
		this.transfer(upper, lower, sizes[upper])
		order.splice(rank, 1)
		this.freeBlocks.push(upper)
		this.renumber()
	}

	private renumber(): void {
		const { order, sizes, ranks, counts } = this
		counts.length = 1
		for (let rank = 0; rank < order.length; rank++) {
			ranks[order[rank]] = rank
			counts.push(sizes[order[rank]])
		}
		for (let node = 1; node < counts.length; node++) {
			const parent = node + (node & -node)
			if (parent < counts.length) counts[parent] += counts[node]
		}
	}
}
