import type { Inlet } from '../inlet'
import { Stage } from '../stage'

export class ConcatStage extends Stage {
	private readonly parts: Inlet[]
	/** How many items each part has in the output. */
	private readonly sizes: number[]

	constructor(stages: Stage[]) {
		super()
		this.parts = stages.map((stage) => this.connect(stage))
		this.sizes = stages.map(() => 0)
	}

	protected advance(): void {
		const { output, sizes } = this
		// Any part may throw, so all are read before anything is changed.
		const inputs = this.parts.map((inlet) => inlet.read().items)
		let start = 0
		this.parts.forEach((inlet, part) => {
			const splices = inlet.take()
			if (!splices) output.splice(start, sizes[part], inputs[part].slice())
			else
				for (const { index, removed, added } of splices)
					output.splice(start + index, removed.length, added)
			sizes[part] = inputs[part].size
			start += sizes[part]
		})
		output.publish()
	}
}
