import { runOwned } from '../../reactive/graph/context'
import { track } from '../../reactive/graph/links'
import { Entry, RankTree, Roster } from '../entry'
import { NONE, type Splice } from '../feed'
import type { Inlet } from '../inlet'
import type { Comparison } from '../sort-keys'
import { Stage } from '../stage'

/**
 * Sorts by a comparison, ties in input order. A list is sorted if each item is in order with the
 * next, so each entry subscribes to that one comparison, and the list is sorted anew when one fails.
 */
export class SortStage extends Stage {
	private readonly inlet: Inlet
	private readonly compare: Comparison
	private readonly roster = this.hold(new Roster())
	private readonly ranks = new RankTree()
	/** The two items of the comparison under way. */
	private left: unknown = undefined
	private right: unknown = undefined
	private broken = false

	constructor(upstream: Stage, compare: Comparison) {
		super()
		this.inlet = this.connect(upstream)
		this.compare = compare
	}

	/** As the built-in sort does, puts `undefined` last without asking. */
	private readonly compareItems = (a: Entry, b: Entry): number => {
		const { compare } = this
		this.left = a.item
		this.right = b.item
		if (a.item === undefined || b.item === undefined)
			return Number(a.item === undefined) - Number(b.item === undefined)
		return compare(a.item, b.item)
	}

	private readonly order = (a: Entry, b: Entry): number =>
		this.compareItems(a, b) || this.roster.entries.compareOrder(a, b)

	protected advance(): void {
		track(this.roster)
		const input = this.inlet.read()
		const splices = this.inlet.take()
		const woken = this.roster.takeWoken()
		try {
			runOwned(undefined, () => {
				if (!splices || this.broken || !this.keepUp(woken, splices))
					this.rebuild(input.items.slice())
			})
			this.broken = false
			this.output.publish()
		} catch (error) {
			this.broken = true
			// Once more under the stage's own subscription, to learn when the cause is mended.
			if (this.left !== undefined) this.compare.call(undefined, this.left, this.right)
			throw error
		} finally {
			this.left = this.right = undefined
		}
	}

	/** False if the list must be sorted anew. */
	private keepUp(woken: Entry[], splices: Splice[]): boolean {
		try {
			if (!woken.every((entry) => this.staysInOrder(entry))) return false
			for (const splice of splices) this.patch(splice)
			return true
		} catch {
			// The item at fault may be one that has left. If not, sorting anew meets it too.
			return false
		}
	}

	private staysInOrder(entry: Entry): boolean {
		return !entry.needsRun() || this.watchPair(this.ranks.indexOf(entry))
	}

	/** Subscribes the entry at `rank` to its comparison with the next. True if they are in order. */
	private watchPair(rank: number): boolean {
		if (rank < 0) return true
		const next = rank + 1 < this.ranks.size ? this.ranks.at(rank + 1) : undefined
		const entry = this.ranks.at(rank)
		return entry.run(() => !next || this.order(entry, next) < 0) as boolean
	}

	private patch({ index, removed, added }: Splice): void {
		const { entries } = this.roster
		for (let count = removed.length; count--; ) {
			const entry = entries.removeAt(index)
			const rank = this.ranks.indexOf(entry)
			this.ranks.remove(entry)
			entry.dispose()
			this.output.splice(rank, 1, NONE)
			this.watchPair(rank - 1)
		}
		added.forEach((item, offset) => {
			const entry = new Entry(this.roster, item)
			entries.insert(index + offset, entry)
			const rank = this.ranks.insertSorted(entry, this.order)
			this.output.splice(rank, 0, [item])
			this.watchPair(rank - 1)
			this.watchPair(rank)
		})
	}

	private rebuild(items: readonly unknown[]): void {
		this.roster.release()
		const entries = items.map((item) => new Entry(this.roster, item))
		this.roster.entries.reset(entries)
		this.ranks.reset(entries.sort(this.compareItems))
		for (let rank = 0; rank < entries.length; rank++) this.watchPair(rank)
		this.output.replaceAll(entries.map((entry) => entry.item))
	}

	protected override release(): void {
		this.ranks.reset(NONE)
		super.release()
	}
}
