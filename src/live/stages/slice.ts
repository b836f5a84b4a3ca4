import { position } from '../../shared/position'
import { NONE, type Splice } from '../feed'
import type { Inlet } from '../inlet'
import { Stage } from '../stage'
import type { Bound } from '../view-types'

function resolve(bound: Bound): number | undefined {
	return typeof bound === 'function' ? bound() : bound
}

export class SliceStage extends Stage {
	private readonly inlet: Inlet
	private readonly start: Bound
	private readonly end: Bound
	/** Where in the input the output's items are. Splices move them; `advance` then trims and tops up. */
	private offset = 0

	constructor(upstream: Stage, start: Bound, end: Bound) {
		super()
		this.inlet = this.connect(upstream)
		this.start = start
		this.end = end
	}

	protected advance(): void {
		const { output } = this
		const { items } = this.inlet.read()
		const start = position(resolve(this.start), items.size)
		const end = Math.max(start, position(resolve(this.end), items.size, items.size))
		const splices = this.inlet.take(end - start)
		if (splices) for (const splice of splices) this.follow(splice)
		const heldStart = this.offset
		const heldEnd = heldStart + output.items.size
		if (!splices || heldEnd <= start || heldStart >= end) output.replaceAll(items.slice(start, end))
		else {
			if (heldEnd > end) output.splice(end - heldStart, heldEnd - end, NONE)
			else if (heldEnd < end) output.splice(heldEnd - heldStart, 0, items.slice(heldEnd, end))
			if (heldStart < start) output.splice(0, start - heldStart, NONE)
			else if (heldStart > start) output.splice(0, 0, items.slice(start, heldStart))
		}
		this.offset = start
		output.publish()
	}

	private follow({ index, removed, added }: Splice): void {
		const { offset } = this
		const heldEnd = offset + this.output.items.size
		if (index + removed.length <= offset) this.offset += added.length - removed.length
		else if (index < heldEnd) {
			const from = Math.max(index, offset)
			this.output.splice(from - offset, Math.min(index + removed.length, heldEnd) - from, added)
			this.offset = Math.min(index, offset)
		}
	}
}
