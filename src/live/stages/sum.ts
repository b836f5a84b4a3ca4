import { Output } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { ExactSum } from '../structures/exact-sum'

/** Adds up the results, skipping nullish ones as the array helpers do. It has no items. */
export class SumStage extends RowStage {
	private sum = new ExactSum()

	constructor(upstream: Stage, amountOf: Callback, caller: string) {
		super(
			upstream,
			(item) => {
				const amount = amountOf(item)
				if (typeof amount === 'number' || amount == null) return amount ?? false
				throw new TypeError(`${caller}: expected a number, not a value of type ${typeof amount}`)
			},
			new Output(upstream.output.table),
		)
	}

	readSum(): ExactSum {
		this.read()
		return this.sum
	}

	/** Any order will do, so a sort upstream need not finish. */
	protected override inputSlots(): Int32Array {
		return this.input.list.slice()
	}

	private count(slot: number, sign: 1 | -1): void {
		const result = this.results.get(slot)
		if (typeof result === 'number') this.sum.add(result, sign)
	}

	protected admit(slot: number): void {
		this.count(slot, 1)
		this.output.version++
	}

	protected withdraw(slot: number): void {
		this.count(slot, -1)
		this.output.version++
	}

	protected admitAll(slots: Int32Array): void {
		this.sum = new ExactSum()
		for (let index = 0; index < slots.length; index++) this.count(slots[index], 1)
		this.output.version++
	}
}
