import { outside, RowTracker, Seating } from '../../reactive/internal'
import type { Edit } from '../engine/feed'
import type { Inlet } from '../engine/inlet'
import { Output } from '../engine/output'
import { Stage } from '../engine/stage'
import type { Comparison } from '../structures/lazy-order'

/**
 * Sorts by a comparison, ties in input order. A list is sorted if each item is in order with the
 * next, so each row follows that one comparison, and the list is sorted anew when one fails.
 */
export class SortStage extends Stage {
	private readonly inlet: Inlet
	/** A row reads its neighbour, which must not lose its seat in the table by that. */
	private readonly tracker = this.hold(new RowTracker(new Seating()))
	/** The two items of the comparison under way. */
	private left: unknown = undefined
	private right: unknown = undefined

	constructor(
		upstream: Stage,
		private readonly compare: Comparison,
	) {
		super(new Output(upstream.output.table))
		this.inlet = this.connect(upstream)
	}

	/** As the built-in sort does, puts `undefined` last without asking. */
	private readonly compareItems = (a: number, b: number): number => {
		const { compare } = this
		const left = this.output.table.items[a]
		const right = this.output.table.items[b]
		this.left = left
		this.right = right
		if (left === undefined || right === undefined)
			return Number(left === undefined) - Number(right === undefined)
		return compare(left, right)
	}

	protected advance(): void {
		this.tracker.changed.track()
		const input = this.inlet.read()
		const edits = this.inlet.take()
		try {
			outside(() => {
				if (!edits || !this.keepUp(edits)) this.rebuild(input)
			})
			this.output.publish()
		} catch (error) {
			this.inlet.restart()
			// Once more under the stage's own subscription, to learn when the cause is mended.
			if (this.left !== undefined) this.compare.call(undefined, this.left, this.right)
			throw error
		} finally {
			this.left = this.right = undefined
		}
	}

	private order(a: number, b: number): number {
		return this.compareItems(a, b) || this.inlet.output.list.compareOrder(a, b)
	}

	/** False if the list must be sorted anew. */
	private keepUp(edits: Edit[]): boolean {
		const { tracker, output } = this
		const edited = new Set(edits.map((edit) => edit.slot))
		tracker.reserve(output.table.capacity)
		for (const slot of edited) if (output.list.has(slot)) this.withdraw(slot)
		try {
			for (const slot of tracker.takeDue())
				if (tracker.isDue(slot) && !this.watchPair(output.list.indexOf(slot))) return false
			for (const slot of edited) if (this.inlet.output.list.has(slot)) this.admit(slot)
			return true
		} catch {
			// Sorting anew meets the error too, unless it is not needed for the answer.
			return false
		}
	}

	private withdraw(slot: number): void {
		const { list } = this.output
		const rank = list.indexOf(slot)
		if (rank) this.tracker.markDue(list.at(rank - 1))
		this.tracker.forget(slot)
		this.output.remove(slot)
	}

	private admit(slot: number): void {
		const rank = this.output.list.search((other) => this.order(slot, other) < 0)
		this.output.insert(rank, slot)
		if (rank) this.watchPair(rank - 1)
		this.watchPair(rank)
	}

	/** Has the row at `rank` follow its comparison with the next. True if they are in order. */
	private watchPair(rank: number): boolean {
		const { list } = this.output
		const slot = list.at(rank)
		const isInOrder = (): boolean =>
			rank + 1 === list.size || this.order(slot, list.at(rank + 1)) < 0
		return this.tracker.runRow(slot, isInOrder, undefined)
	}

	private rebuild(input: Output): void {
		this.tracker.release()
		this.tracker.reserve(input.table.capacity)
		this.output.reset(Int32Array.from(Array.from(input.slots()).sort(this.compareItems)))
		for (let rank = 0; rank < input.size; rank++) this.watchPair(rank)
	}
}
