import { type Entry, RankTree } from '../entry'
import { type Callback, EntryStage } from '../entry-stage'
import { NONE } from '../feed'
import { type Comparison, Pinned } from '../sort-keys'
import type { Stage } from '../stage'

/** Sorts by each entry's result, ties in input order. */
export class SortByStage extends EntryStage {
	protected readonly ranks = new RankTree()
	private readonly compare: Comparison

	constructor(upstream: Stage, key: Callback, compare: Comparison) {
		super(upstream, key)
		this.compare = compare
	}

	private readonly order = (a: Entry, b: Entry): number =>
		this.compare(a.result, b.result) || this.entries.compareOrder(a, b)

	/** What stands in the output for an entry. */
	protected present(entry: Entry): unknown {
		return entry.item
	}

	protected admit(entry: Entry): void {
		this.output.splice(this.ranks.insertSorted(entry, this.order), 0, [this.present(entry)])
	}

	protected withdraw(entry: Entry): void {
		this.output.splice(this.ranks.indexOf(entry), 1, NONE)
		this.ranks.remove(entry)
	}

	protected admitAll(admitted: Entry[]): void {
		const { compare } = this
		const sorted = admitted.slice().sort((a, b) => compare(a.result, b.result))
		this.ranks.reset(sorted)
		this.output.replaceAll(sorted.map((entry) => this.present(entry)))
	}

	protected override release(): void {
		this.ranks.reset(NONE)
		super.release()
	}
}

/** Puts out the sorted keys themselves, for `min` and `max`. */
export class SortedKeysStage extends SortByStage {
	protected override present({ result }: Entry): unknown {
		return result instanceof Pinned ? result.value : result
	}
}
