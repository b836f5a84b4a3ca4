import { RowTracker } from '../../reactive/internal'
import { same } from '../../shared/same'
import { Results } from '../structures/results'
import { type Edit, NONE } from './feed'
import type { Inlet } from './inlet'
import type { Output } from './output'
import { Stage } from './stage'

export type Callback = (item: unknown) => unknown

interface Revision {
	readonly slot: number
	readonly result: unknown
}

/** Stands for the result of a row whose callback threw. */
const FAILED: unique symbol = /* @__PURE__ */ Symbol()

/**
 * A stage that runs a tracked callback for each input item. It keeps the results in step with the
 * input; an operator only says what a result does to the output. A row whose callback threw has no
 * result, and is kept out of the output.
 *
 * A pass takes out the rows that left or moved, runs the callbacks that are due, and only then puts
 * rows in. So whenever one is put in, those already there are in the input's present order.
 */
export abstract class RowStage<Out extends Output = Output> extends Stage<Out> {
	protected readonly inlet: Inlet
	protected readonly results = new Results()
	private readonly tracker: RowTracker
	private readonly failures = new Map<number, unknown>()
	/** How many rows have a result or a failure. */
	private rowCount = 0

	constructor(
		upstream: Stage,
		private readonly callback: Callback,
		output: Out,
	) {
		super(output)
		this.inlet = this.connect(upstream)
		this.tracker = this.hold(new RowTracker(this.input.table.seating))
	}

	/** Adds the contribution of a row that has a result. */
	protected abstract admit(slot: number): void
	/** Takes it back. The row still has that result, but may have left the input. */
	protected abstract withdraw(slot: number): void
	/** Starts over from the rows that have a result, in input order. It may overwrite `slots`. */
	protected abstract admitAll(slots: Int32Array): void

	protected get input(): Output {
		return this.inlet.output
	}

	protected inputSlots(): Int32Array {
		return this.input.slots()
	}

	/** Gives a row that stays another result. */
	protected revise(slot: number, result: unknown): void {
		this.withdraw(slot)
		this.results.set(slot, result)
		this.admit(slot)
		this.output.dropReturn()
	}

	protected advance(): void {
		this.catchUp()
		this.output.publish()
		this.throwFailure()
	}

	protected catchUp(): void {
		this.tracker.changed.track()
		const { table, version } = this.inlet.read()
		const edits = this.inlet.take()
		this.results.reserve(table.capacity)
		this.tracker.reserve(table.capacity)
		try {
			const arrivals = edits ? this.withdrawEdited(edits) : this.dropDeparted()
			const due = this.tracker.takeDue()
			this.runArrivals(arrivals)
			const revisions = edits && this.runDue(due)
			// A callback may have written the source, and read it.
			const isDisturbed = this.input.version !== version
			if (revisions && !isDisturbed) this.apply(revisions, arrivals)
			else {
				if (revisions) this.store(revisions)
				this.admitAll(this.withResults(edits || isDisturbed ? this.inputSlots() : arrivals))
			}
		} catch (error) {
			this.inlet.restart()
			throw error
		}
		this.inlet.assertUsable()
	}

	protected throwFailure(): void {
		if (this.failures.size) throw this.failures.values().next().value
	}

	protected override release(): void {
		this.failures.clear()
		this.results.clear()
		super.release()
	}

	/** Those of `slots` that have a result, moved to its front. */
	protected withResults(slots: ArrayLike<number>): Int32Array {
		const kept = slots as Int32Array
		let count = 0
		for (let index = 0; index < kept.length; index++)
			if (this.results.has(kept[index])) kept[count++] = kept[index]
		return kept.subarray(0, count)
	}

	private isKnown(slot: number): boolean {
		return this.results.has(slot) || (this.failures.size > 0 && this.failures.has(slot))
	}

	private dropIfDeparted(slot: number): void {
		if (this.input.list.has(slot) && !this.tracker.isVacated(slot)) return
		this.rowCount--
		this.results.delete(slot)
		if (this.failures.size) this.failures.delete(slot)
		this.tracker.forget(slot)
	}

	/** Returns every slot of the input. */
	private dropDeparted(): Int32Array {
		const slots = this.inputSlots()
		for (let slot = 0, left = this.rowCount; left > 0; slot++)
			if (this.isKnown(slot)) {
				left--
				this.dropIfDeparted(slot)
			}
		return slots
	}

	/** Returns the slots that are to be put in, new or again. */
	private withdrawEdited(edits: Edit[]): number[] {
		if (!edits.length) return NONE
		const edited = new Set<number>()
		for (const { slot } of edits) edited.add(slot)
		const arrivals: number[] = []
		for (const slot of edited) {
			if (this.results.has(slot)) this.withdraw(slot)
			if (this.isKnown(slot)) this.dropIfDeparted(slot)
			if (this.input.list.has(slot)) arrivals.push(slot)
		}
		return arrivals
	}

	private evaluate(slot: number, item: unknown): unknown {
		if (this.failures.size) this.failures.delete(slot)
		try {
			return this.tracker.runRow(slot, this.callback, item)
		} catch (error) {
			this.failures.set(slot, error)
			return FAILED
		}
	}

	private storeResult(slot: number, result: unknown): void {
		if (result === FAILED) this.results.delete(slot)
		else this.results.set(slot, result)
	}

	/** These rows are not in the output, so their results can be stored at once. */
	private runArrivals(slots: ArrayLike<number>): void {
		const { table } = this.input
		for (let index = 0; index < slots.length; index++) {
			const slot = slots[index]
			const isNew = !this.isKnown(slot)
			if (!(isNew || this.tracker.isDue(slot)) || !table.list.has(slot)) continue
			if (isNew) this.rowCount++
			this.storeResult(slot, this.evaluate(slot, table.items[slot]))
		}
	}

	/** Returns the results that differ. If they are too many to apply one by one, stores them instead. */
	private runDue(due: readonly number[]): Revision[] | undefined {
		const { results, tracker } = this
		const { bulkLimit, table } = this.input
		let revisions: Revision[] | undefined = []
		// In input order, many rows lie closer together in memory.
		const slots = due.length > bulkLimit ? this.inputSlots() : due
		for (let index = 0; index < slots.length; index++) {
			const slot = slots[index]
			if (!tracker.isDue(slot) || !table.list.has(slot)) continue
			const result = this.evaluate(slot, table.items[slot])
			if (revisions === undefined) this.storeResult(slot, result)
			else if (!same(results.has(slot) ? results.get(slot) : FAILED, result)) {
				revisions.push({ slot, result })
				if (revisions.length <= bulkLimit) continue
				this.store(revisions)
				revisions = undefined
			}
		}
		return revisions
	}

	private store(revisions: Revision[]): void {
		for (const { slot, result } of revisions) this.storeResult(slot, result)
	}

	private apply(revisions: Revision[], arrivals: ArrayLike<number>): void {
		const { results } = this
		for (const { slot, result } of revisions)
			if (results.has(slot) && result !== FAILED) this.revise(slot, result)
			else {
				if (results.has(slot)) this.withdraw(slot)
				this.storeResult(slot, result)
				if (results.has(slot)) this.admit(slot)
			}
		for (let index = 0; index < arrivals.length; index++)
			if (results.has(arrivals[index])) this.admit(arrivals[index])
	}
}
