import { ItemOutput } from '../engine/item-output'
import { type Output, placeAsIn } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { ValueKeys } from '../keys/value-keys'
import { Gatherings } from '../structures/gatherings'
import { SlotList } from '../structures/slot-list'

/** Gathers rows by key. Its results are keys in their stored form. */
export abstract class GatherStage<Out extends Output> extends RowStage<Out> {
	readonly keys: ValueKeys
	protected readonly gatherings = new Gatherings(this.results, this.input.list)

	/** With no `key`, each item is its own, and is compared by identity. */
	constructor(upstream: Stage, key: Callback | undefined, output: Out) {
		const keys = new ValueKeys()
		super(upstream, key ? (item) => keys.intern(key(item)) : (item) => item, output)
		this.keys = keys
	}

	protected override catchUp(): void {
		super.catchUp()
		this.keys.sweep(this.gatherings)
	}

	protected override release(): void {
		this.gatherings.reset(new Int32Array())
		this.keys.sweep(this.gatherings)
		super.release()
	}
}

/** Puts out one item for each gathering, where its first row is. */
export class UniqueStage extends GatherStage<ItemOutput> {
	/** The rows that stand for their gatherings, in step with the output. */
	protected readonly leaders = new SlotList(this.input.table)
	/** The keys whose rows have changed in this pass. */
	protected readonly touched = new Set<unknown>()

	constructor(upstream: Stage, key: Callback | undefined) {
		super(upstream, key, new ItemOutput())
	}

	/** The keys in their stored form, in the order of the output. */
	protected tokens(): unknown[] {
		return Array.from(this.leaders.slice(), (slot) => this.results.get(slot))
	}

	/** What stands in the output for the gathering that `slot` leads. */
	protected present(slot: number): unknown {
		return this.input.table.items[slot]
	}

	/** `slot` has joined its gathering at `rank`, or is leaving it from there. */
	protected memberMoved(_slot: number, _rank: number, _joined: boolean): void {}

	/** Ends a pass for one of the `touched` keys. */
	protected finishKey(key: unknown): void {
		const first = this.gatherings.at(key, 0)
		if (first === undefined || this.leaders.has(first)) return
		const index = placeAsIn(this.input.list, this.leaders, first)
		this.leaders.insert(index, first)
		this.output.insertItem(index, this.present(first))
	}

	/** An heir can be placed only once every row that left or moved is out. */
	protected override catchUp(): void {
		super.catchUp()
		for (const key of this.touched) this.finishKey(key)
		this.touched.clear()
	}

	protected admit(slot: number): void {
		const key = this.results.get(slot)
		const leader = this.gatherings.at(key, 0)
		const rank = this.gatherings.add(slot)
		if (rank === 0 && leader !== undefined) this.depose(leader)
		this.touched.add(key)
		this.memberMoved(slot, rank, true)
	}

	protected withdraw(slot: number): void {
		this.depose(slot)
		this.touched.add(this.results.get(slot))
		this.memberMoved(slot, this.gatherings.remove(slot), false)
	}

	protected admitAll(slots: Int32Array): void {
		const firsts = this.gatherings.reset(slots)
		this.leaders.reset(firsts)
		this.output.replaceAll(Array.from(firsts, (slot) => this.present(slot)))
	}

	protected override release(): void {
		this.leaders.clear()
		this.touched.clear()
		super.release()
	}

	protected depose(slot: number): void {
		if (this.leaders.has(slot)) this.output.removeItems(this.leaders.remove(slot), 1)
	}
}
