import type { Entry } from '../entry'
import { type Callback, EntryStage } from '../entry-stage'
import type { Stage } from '../stage'

export class FilterStage extends EntryStage {
	constructor(upstream: Stage, test: Callback) {
		super(upstream, (item) => !!test(item))
	}

	protected admit(entry: Entry): void {
		if (entry.result) this.show(entry, entry.item)
	}

	protected withdraw(entry: Entry): void {
		if (entry.result) this.hide(entry)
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
