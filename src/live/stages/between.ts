import { compare } from '../../shared/compare'
import { Output } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { sortKey } from '../keys/sort-keys'
import { LazyOrder } from '../structures/lazy-order'
import { SlotList } from '../structures/slot-list'

/** The keys from `low` up to `high`, where `undefined` is open. */
interface Range {
	readonly low: unknown
	readonly high: unknown
}

function read(bound: unknown): unknown {
	return sortKey(typeof bound === 'function' ? bound() : bound)
}

/** Missing keys order from `NaN` on, so a range with any bound ends there at the latest. */
function rangeOf(low: unknown, high: unknown): Range {
	const isOpen = low === undefined && high === undefined
	return { low, high: isOpen || compare(high, NaN) < 0 ? high : NaN }
}

/** Keeps the rows whose key is in a range. When that moves, an index by key tells which rows do. */
export class BetweenStage extends RowStage {
	private readonly index = new SlotList(this.input.table)
	private readonly order = new LazyOrder(this.index, this.results, compare)
	/** What the output stands for. */
	private range = rangeOf(undefined, undefined)
	private next = this.range

	constructor(
		upstream: Stage,
		key: Callback,
		private readonly low: unknown,
		private readonly high: unknown,
	) {
		super(upstream, (item) => sortKey(key(item)), new Output(upstream.output.table))
	}

	protected override catchUp(): void {
		const next = rangeOf(read(this.low), read(this.high))
		this.next = next
		super.catchUp()
		if (compare(next.low, this.range.low) || compare(next.high, this.range.high)) this.move()
	}

	protected admit(slot: number): void {
		this.index.insert(this.order.placeFor(slot, this.input.list), slot)
		if (this.isInRange(slot)) this.output.insertAsIn(this.input.list, slot)
	}

	protected withdraw(slot: number): void {
		this.index.remove(slot)
		if (this.output.list.has(slot)) this.output.remove(slot)
	}

	protected admitAll(slots: Int32Array): void {
		this.index.reset(slots)
		this.order.restart()
		// Ordering the index around the bounds now makes their first move as cheap as the later ones.
		this.ranksOf(this.next)
		this.refill(slots)
	}

	protected override release(): void {
		this.index.clear()
		this.order.restart()
		super.release()
	}

	private isInRange(slot: number): boolean {
		const { low, high } = this.range
		const key = this.results.get(slot)
		return (
			(low === undefined || compare(key, low) >= 0) &&
			(high === undefined || compare(key, high) < 0)
		)
	}

	private ranksOf({ low, high }: Range): [from: number, to: number] {
		const from = low === undefined ? 0 : this.order.countBefore(low)
		const to = high === undefined ? this.index.size : this.order.countBefore(high)
		return [from, Math.max(from, to)]
	}

	private refill(slots: Int32Array): void {
		this.range = this.next
		this.output.reset(slots.filter((slot) => this.isInRange(slot)))
	}

	private move(): void {
		const { index, output } = this
		// Whichever way the two ranges lie, the rows that turn are between the outer ranks and the inner.
		const [a, b, c, d] = [...this.ranksOf(this.range), ...this.ranksOf(this.next)].sort(
			(x, y) => x - y,
		)
		if (b - a + d - c > this.input.bulkLimit) {
			this.refill(this.withResults(this.inputSlots()))
			return
		}
		this.range = this.next
		for (const slots of [index.slice(a, b), index.slice(c, d)])
			for (const slot of slots)
				if (output.list.has(slot)) output.remove(slot)
				else output.insertAsIn(this.input.list, slot)
	}
}
