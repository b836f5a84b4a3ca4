import type { Inlet } from '../engine/inlet'
import { Output } from '../engine/output'
import { Stage } from '../engine/stage'

export class ReverseStage extends Stage {
	private readonly inlet: Inlet

	constructor(upstream: Stage) {
		super(new Output(upstream.output.table))
		this.inlet = this.connect(upstream)
	}

	protected advance(): void {
		const { output } = this
		const input = this.inlet.readWhole()
		const edits = this.inlet.take()
		if (!edits) output.reset(input.slots().reverse())
		else
			for (const { index, slot, isInsertion } of edits)
				if (isInsertion) output.insert(output.size - index, slot)
				else output.remove(slot)
		output.publish()
	}
}
