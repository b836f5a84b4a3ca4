import type { Inlet } from '../inlet'
import { Stage } from '../stage'

export class ReverseStage extends Stage {
	private readonly inlet: Inlet

	constructor(upstream: Stage) {
		super()
		this.inlet = this.connect(upstream)
	}

	protected advance(): void {
		const { output } = this
		const input = this.inlet.read()
		const splices = this.inlet.take()
		if (!splices) output.replaceAll(input.items.slice().reverse())
		else
			for (const { index, removed, added } of splices)
				output.splice(
					output.items.size - index - removed.length,
					removed.length,
					added.slice().reverse(),
				)
		output.publish()
	}
}
