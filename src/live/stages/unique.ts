import { type Entry, RankTree } from '../entry'
import { EntryStage } from '../entry-stage'
import { NONE } from '../feed'

/** Gathers entries by their result, and puts out one item for each gathering, where its first is. */
export class UniqueStage extends EntryStage {
	/** By key, in input order. None is empty. */
	protected gatherings = new Map<unknown, RankTree>()

	private readonly order = (a: Entry, b: Entry): number => this.entries.compareOrder(a, b)

	/** What stands in the output for the gathering that `first` leads. */
	protected present(first: Entry): unknown {
		return first.item
	}

	/** `entry` has joined its gathering at `rank`, or is leaving it from there. */
	protected memberMoved(_entry: Entry, _rank: number, _joined: boolean): void {}

	private show(first: Entry): void {
		this.entries.setWeight(first, 1)
		this.output.splice(this.entries.weightBefore(first), 0, [this.present(first)])
	}

	private hide(first: Entry): void {
		this.entries.setWeight(first, 0)
		this.output.splice(this.entries.weightBefore(first), 1, NONE)
	}

	protected admit(entry: Entry): void {
		const members = this.gatherings.get(entry.result) ?? new RankTree()
		this.gatherings.set(entry.result, members)
		const rank = members.insertSorted(entry, this.order)
		this.memberMoved(entry, rank, true)
		if (rank) return
		if (members.size > 1) this.hide(members.at(1))
		this.show(entry)
	}

	protected withdraw(entry: Entry): void {
		const members = this.gatherings.get(entry.result) as RankTree
		const rank = members.indexOf(entry)
		members.remove(entry)
		this.memberMoved(entry, rank, false)
		if (rank) return
		this.hide(entry)
		if (members.size) this.show(members.at(0))
		else this.gatherings.delete(entry.result)
	}

	protected admitAll(admitted: Entry[]): void {
		const lists = new Map<unknown, Entry[]>()
		for (const entry of admitted) {
			const list = lists.get(entry.result)
			if (list) list.push(entry)
			else lists.set(entry.result, [entry])
		}
		this.gatherings = new Map()
		const items: unknown[] = []
		for (const [key, list] of lists) {
			const members = new RankTree()
			members.reset(list)
			this.gatherings.set(key, members)
			list[0].weight = 1
			items.push(this.present(list[0]))
		}
		this.output.replaceAll(items)
	}

	protected override release(): void {
		this.gatherings.clear()
		super.release()
	}
}
