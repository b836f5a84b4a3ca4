import { Watchlist } from '../../reactive/internal'
import { compare } from '../../shared/compare'
import { Output } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { extremeFirst, extremeKey, Pinned, sortKey, stableKey } from '../keys/sort-keys'
import { comparisonOf, type Ordering, type OrderPlan, sameOrdering } from '../keys/sort-order'
import { type Comparison, LazyOrder } from '../structures/lazy-order'

/** Sorts by each row's result, ties in input order, and only as far as the output is read. */
class SortedStage extends RowStage {
	protected readonly order: LazyOrder
	/** The output is to be filled anew at the end of the pass, so single rows need not be placed. */
	protected isDisordered = false
	/** A reader has met the error of a comparison, and must try again after any change to a key. */
	private hasFailed = false

	constructor(upstream: Stage, key: Callback, comparison: Comparison) {
		super(upstream, key, new Output(upstream.output.table))
		this.order = new LazyOrder(this.output.list, this.results, comparison)
		this.output.settle = (start, end) => this.settle(start, end)
	}

	/** Every comparison is made inside this. */
	protected comparing<Result>(work: () => Result): Result {
		return work()
	}

	private settle(start: number, end: number): void {
		try {
			this.comparing(() => this.order.settle(start, end))
		} catch (error) {
			this.hasFailed = true
			throw error
		}
	}

	protected override catchUp(): void {
		if (this.hasFailed) this.output.version++
		this.hasFailed = false
		super.catchUp()
		if (this.isDisordered) this.admitAll(this.withResults(this.inputSlots()))
	}

	protected admit(slot: number): void {
		if (this.isDisordered) return
		try {
			const index = this.comparing(() => this.order.placeFor(slot, this.input.list))
			this.output.insert(index, slot)
		} catch {
			// Filling anew compares nothing, and a read that needs this comparison meets its error.
			this.isDisordered = true
		}
	}

	protected override revise(slot: number, result: unknown): void {
		if (this.keepsPlace(slot, result)) this.results.set(slot, result)
		else super.revise(slot, result)
	}

	private keepsPlace(slot: number, key: unknown): boolean {
		try {
			return (
				this.isDisordered || this.comparing(() => this.order.shareGap(this.results.get(slot), key))
			)
		} catch {
			// Placing the row anew deals with it.
			return false
		}
	}

	protected withdraw(slot: number): void {
		if (!this.isDisordered) this.output.remove(slot)
	}

	protected admitAll(slots: Int32Array): void {
		this.output.reset(slots)
		this.order.restart()
		this.isDisordered = false
	}

	protected override release(): void {
		this.order.restart()
		super.release()
	}
}

export class SortByStage extends SortedStage {
	private ordering: Ordering | undefined = undefined
	/** What a comparison of the user's has read. A change to any of it orders the rows anew. */
	private readonly comparisonReads: Watchlist | undefined

	constructor(
		upstream: Stage,
		key: Callback,
		private readonly plan: OrderPlan,
	) {
		const convert = plan.isCustom ? stableKey : sortKey
		super(upstream, (item) => convert(key(item)), compare)
		this.comparisonReads = plan.isCustom ? this.hold(new Watchlist()) : undefined
	}

	protected override comparing<Result>(work: () => Result): Result {
		return this.comparisonReads ? this.comparisonReads.add(work) : work()
	}

	protected override catchUp(): void {
		const ordering = this.plan.read()
		if (!this.ordering || !sameOrdering(ordering, this.ordering)) {
			this.ordering = ordering
			this.order.compare = comparisonOf(ordering)
			this.isDisordered = true
		}
		const reads = this.comparisonReads
		reads?.changed.track()
		// Those of keys that have left are dropped by starting over, once they outweigh the rows.
		if (reads?.hasChanged() || (reads && reads.size > 1024 + 16 * this.output.size))
			this.isDisordered = true
		super.catchUp()
	}

	protected override admitAll(slots: Int32Array): void {
		this.comparisonReads?.release()
		super.admitAll(slots)
	}
}

/** Finds the least (`sign` 1) or the greatest (-1) of the results. */
export class ExtremeStage extends SortedStage {
	constructor(upstream: Stage, valueOfItem: Callback, sign: 1 | -1) {
		super(upstream, (item) => extremeKey(valueOfItem(item)), extremeFirst(sign))
	}

	readExtreme(): unknown {
		const output = this.read()
		const result = output.size ? this.results.get(output.slotAt(0)) : undefined
		return result instanceof Pinned ? result.value : result
	}

	/** A row that keeps its place may still have changed the answer. */
	protected override revise(slot: number, result: unknown): void {
		super.revise(slot, result)
		this.output.version++
	}
}
