import type { Inlet } from '../engine/inlet'
import { ItemOutput } from '../engine/item-output'
import { Stage } from '../engine/stage'

export class ConcatStage extends Stage<ItemOutput> {
	private readonly parts: Inlet[]

	constructor(stages: Stage[]) {
		super(new ItemOutput())
		this.parts = stages.map((stage) => this.connect(stage))
	}

	protected advance(): void {
		const { output } = this
		// Any part may throw, so all are read before anything is changed.
		const inputs = this.parts.map((inlet) => inlet.readWhole())
		const edits = this.parts.map((inlet) => inlet.take())
		let start = 0
		if (edits.includes(undefined)) output.replaceAll(inputs.flatMap((input) => input.items()))
		else
			inputs.forEach((input, part) => {
				for (const edit of edits[part] ?? []) output.repeat(edit, start)
				start += input.size
			})
		output.publish()
	}
}
