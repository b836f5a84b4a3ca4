import type { Entry } from '../entry'
import { type Callback, EntryStage } from '../entry-stage'
import { NONE } from '../feed'
import type { Stage } from '../stage'

export class FilterStage extends EntryStage {
	constructor(upstream: Stage, test: Callback) {
		super(upstream, (item) => !!test(item))
	}

	protected admit(entry: Entry): void {
		if (!entry.result) return
		this.entries.setWeight(entry, 1)
		this.output.splice(this.entries.weightBefore(entry), 0, [entry.item])
	}

	protected withdraw(entry: Entry): void {
		if (!entry.result) return
		this.entries.setWeight(entry, 0)
		this.output.splice(this.entries.weightBefore(entry), 1, NONE)
	}

	protected admitAll(admitted: Entry[]): void {
		const items: unknown[] = []
		for (const entry of admitted)
			if (entry.result) {
				entry.weight = 1
				items.push(entry.item)
			}
		this.output.replaceAll(items)
	}
}
