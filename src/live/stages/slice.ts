import { position } from '../../shared/position'
import { bulkLimit, type Edit } from '../engine/feed'
import type { Inlet } from '../engine/inlet'
import { ItemOutput } from '../engine/item-output'
import type { Output } from '../engine/output'
import { Stage } from '../engine/stage'
import type { Bound } from '../view-types'

function resolve(bound: Bound): number | undefined {
	return typeof bound === 'function' ? bound() : bound
}

export class SliceStage extends Stage<ItemOutput> {
	private readonly inlet: Inlet
	/** Where in the input the output's items are. Edits move them; `advance` then trims and tops up. */
	private offset = 0

	constructor(
		upstream: Stage,
		private readonly start: Bound,
		private readonly end: Bound,
	) {
		super(new ItemOutput())
		this.inlet = this.connect(upstream)
	}

	protected advance(): void {
		const input = this.inlet.read()
		const start = position(resolve(this.start), input.size)
		const end = Math.max(start, position(resolve(this.end), input.size, input.size))
		// Ordering may throw, so it comes before anything is changed.
		input.settle?.(start, end)
		const limit = bulkLimit(end - start)
		const edits = this.inlet.take(limit)
		if (edits) for (const edit of edits) this.follow(edit)
		const heldEnd = this.offset + this.output.size
		const isNear = Math.abs(start - this.offset) + Math.abs(end - heldEnd) <= limit
		if (edits && isNear && heldEnd > start && this.offset < end) this.shift(input, start, end)
		else this.output.replaceAll(input.items(start, end))
		this.offset = start
		this.output.publish()
	}

	/** What arrives at an edge of the stretch that is held counts as outside it. */
	private follow(edit: Edit): void {
		const { index, isInsertion } = edit
		if (index < this.offset + Number(isInsertion)) this.offset += isInsertion ? 1 : -1
		else if (index < this.offset + this.output.size) this.output.repeat(edit, -this.offset)
	}

	private shift(input: Output, start: number, end: number): void {
		const { output, offset } = this
		const heldEnd = offset + output.size
		if (heldEnd > end) output.removeItems(end - offset, heldEnd - end)
		else if (heldEnd < end) output.splice(output.size, 0, input.items(heldEnd, end))
		if (offset < start) output.removeItems(0, start - offset)
		else if (offset > start) output.splice(0, 0, input.items(start, offset))
	}
}
