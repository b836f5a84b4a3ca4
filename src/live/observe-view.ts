import type { SpliceChange } from '../reactive/internal'
import { bulkLimit, type Edit } from './engine/feed'
import { Subscription } from './engine/inlet'
import type { Stage } from './engine/stage'
import { cancelOut, type Splice } from './structures/cancel-out'
import { CountedTree } from './structures/counted-tree'
import { commonEnds, sameItems } from './structures/same-items'

interface OpenSplice extends Splice {
	index: number
	readonly removed: unknown[]
	readonly added: unknown[]
}

/** Turns the edits of a stage into change records. It keeps a copy, to tell what was removed. */
export class ViewRecords {
	private readonly subscription = new Subscription()
	private readonly copy = new CountedTree<unknown>()
	private isStarted = false

	constructor(private readonly stage: Stage) {}

	/** The records since the last call. Subscribes the current reader to the view. */
	take(): SpliceChange[] {
		const output = this.stage.read()
		output.settle?.(0, output.size)
		const edits = this.subscription.takeFrom(output, 8 * bulkLimit(output.size))
		const splices = edits ? this.replay(edits) : this.replace(output.items())
		const isFirst = !this.isStarted
		this.isStarted = true
		return isFirst ? [] : splices.map((splice) => ({ type: 'splice', ...splice }))
	}

	release(): void {
		this.subscription.release()
		this.copy.reset([])
	}

	private replace(items: unknown[]): OpenSplice[] {
		const old = this.copy.slice()
		const [index, back] = commonEnds(old, items)
		this.copy.reset(items)
		const removed = old.slice(index, old.length - back)
		const added = items.slice(index, items.length - back)
		return removed.length || added.length ? [{ index, removed, added }] : []
	}

	/** Edits that lie next to each other make one splice. */
	private replay(edits: Edit[]): OpenSplice[] {
		const { copy } = this
		const splices: OpenSplice[] = []
		for (const { index, isInsertion, item } of edits) {
			let last = splices.at(-1)
			const continues = isInsertion
				? last && index === last.index + last.added.length
				: last && !last.added.length && index === last.index - 1
			if (!last || !continues) {
				last = { index, removed: [], added: [] }
				splices.push(last)
			}
			if (isInsertion) {
				copy.insert(index, item)
				last.added.push(item)
			} else {
				last.index = index
				last.removed.push(copy.removeAt(index))
			}
		}
		// A stretch is taken out from its back.
		for (const { removed } of splices) removed.reverse()
		const changes = splices.filter(({ removed, added }) => !sameItems(removed, added))
		return changes.length > 1 && cancelOut(changes, copy) ? [] : changes
	}
}
