import { Output } from '../engine/output'
import { type Callback, RowStage } from '../engine/row-stage'
import type { Stage } from '../engine/stage'

export class FilterStage extends RowStage {
	constructor(upstream: Stage, test: Callback) {
		super(upstream, (item) => !!test(item), new Output(upstream.output.table))
	}

	protected admit(slot: number): void {
		if (this.results.get(slot)) this.output.insertAsIn(this.input.list, slot)
	}

	protected withdraw(slot: number): void {
		if (this.results.get(slot)) this.output.remove(slot)
	}

	protected admitAll(slots: Int32Array): void {
		const { results } = this
		let count = 0
		for (let index = 0; index < slots.length; index++)
			if (results.get(slots[index])) slots[count++] = slots[index]
		this.output.reset(slots.subarray(0, count))
	}
}
