import type { Entry } from '../entry'
import { EntryStage } from '../entry-stage'
import { NONE } from '../feed'
import { Gatherings } from '../gatherings'

/** Gathers entries by their result, and puts out one item for each gathering, where its first is. */
export class UniqueStage extends EntryStage {
	protected readonly gatherings = new Gatherings((a, b) => this.entries.compareOrder(a, b))

	/** What stands in the output for the gathering that `first` leads. */
	protected present(first: Entry): unknown {
		return first.item
	}

	/** `entry` has joined its gathering at `rank`, or is leaving it from there. */
	protected memberMoved(_entry: Entry, _rank: number, _joined: boolean): void {}

	protected admit(entry: Entry): void {
		const rank = this.gatherings.add(entry)
		this.memberMoved(entry, rank, true)
		if (rank) return
		const former = this.gatherings.at(entry.result, 1)
		if (former) this.hide(former)
		this.show(entry, this.present(entry))
	}

	protected withdraw(entry: Entry): void {
		const rank = this.gatherings.remove(entry)
		this.memberMoved(entry, rank, false)
		if (rank) return
		this.hide(entry)
		const heir = this.gatherings.at(entry.result, 0)
		if (heir) this.show(heir, this.present(heir))
	}

	protected admitAll(admitted: Entry[]): void {
		const firsts = this.gatherings.reset(admitted)
		for (const first of firsts) first.weight = 1
		this.output.replaceAll(firsts.map((first) => this.present(first)))
	}

	protected override release(): void {
		this.gatherings.reset(NONE)
		super.release()
	}
}
