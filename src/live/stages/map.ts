import { NO_INTEGERS, widened } from '../../shared/columns'
import { ItemOutput, UNKNOWN } from '../engine/item-output'
import { placeAsIn } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { SlotList } from '../structures/slot-list'

/** Puts out one item for each row: its result. */
export class MapStage extends RowStage<ItemOutput> {
	/** The rows that have something in the output. */
	private readonly producers = new SlotList(this.input.table)
	/** By row: the slot of its first item in the output. */
	private firsts = NO_INTEGERS
	private readonly admitted: number[] = []

	constructor(upstream: Stage, callback: Callback) {
		super(upstream, callback, new ItemOutput())
	}

	protected countOf(_result: unknown): number {
		return 1
	}

	protected itemOf(result: unknown, _offset: number): unknown {
		return result
	}

	/** Items come in once all have gone out, so that one that only moves finds its slot at once. */
	protected override catchUp(): void {
		super.catchUp()
		for (const slot of this.admitted.splice(0)) this.place(slot)
	}

	protected admit(slot: number): void {
		this.admitted.push(slot)
	}

	private place(slot: number): void {
		const { output, producers } = this
		const result = this.results.get(slot)
		const count = this.countOf(result)
		if (!count) return
		const rank = placeAsIn(this.input.list, producers, slot)
		const index = rank < producers.size ? this.startOf(producers.at(rank)) : output.size
		producers.insert(rank, slot)
		this.firsts = widened(this.firsts, this.results.capacity)
		this.firsts[slot] = output.insertItem(index, this.itemOf(result, 0))
		for (let offset = 1; offset < count; offset++)
			output.insertItem(index + offset, this.itemOf(result, offset))
	}

	protected withdraw(slot: number): void {
		if (!this.producers.has(slot)) return
		this.output.removeItems(this.startOf(slot), this.countOf(this.results.get(slot)))
		this.producers.remove(slot)
	}

	protected admitAll(slots: Int32Array): void {
		const { results } = this
		const firsts = widened(this.firsts, results.capacity)
		const items: unknown[] = []
		const starts = new Int32Array(slots.length)
		let producing = 0
		for (let index = 0; index < slots.length; index++) {
			const result = results.get(slots[index])
			const count = this.countOf(result)
			if (!count) continue
			starts[producing] = items.length
			slots[producing++] = slots[index]
			for (let offset = 0; offset < count; offset++) items.push(this.itemOf(result, offset))
		}
		const hints = new Int32Array(items.length).fill(UNKNOWN)
		for (let rank = 0; rank < producing; rank++) hints[starts[rank]] = firsts[slots[rank]]
		this.output.replaceHinted(items, hints)
		for (let rank = 0; rank < producing; rank++) firsts[slots[rank]] = hints[starts[rank]]
		this.firsts = firsts
		this.producers.reset(slots.subarray(0, producing))
	}

	protected override release(): void {
		this.producers.clear()
		this.firsts = NO_INTEGERS
		super.release()
	}

	private startOf(slot: number): number {
		return this.output.list.indexOf(this.firsts[slot])
	}
}

/** Each result is a list of output items. */
export class FlatMapStage extends MapStage {
	protected override countOf(result: unknown): number {
		return (result as unknown[]).length
	}

	protected override itemOf(result: unknown, offset: number): unknown {
		return (result as unknown[])[offset]
	}
}
