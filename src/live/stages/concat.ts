import { Inlet, Stage } from '../stage'

export class ConcatStage extends Stage {
	private readonly inlets: Inlet[]
	/** How many items each part has in the output. */
	private readonly sizes: number[]

	constructor(parts: Stage[]) {
		super()
		this.inlets = parts.map((part) => new Inlet(part))
		this.sizes = parts.map(() => 0)
	}

	protected advance(): void {
		const { output, sizes } = this
		// Any part may throw, so all are read before anything is changed.
		const inputs = this.inlets.map((inlet) => inlet.read().items)
		let start = 0
		this.inlets.forEach((inlet, part) => {
			const splices = inlet.take(this, sizes[part])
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
