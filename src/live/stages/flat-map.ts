import type { Entry } from '../entry'
import { EntryStage } from '../entry-stage'
import { NONE } from '../feed'

/**
 * Each result is a list of output items. While admitted, they are in the output alone: the source
 * can reach an entry, and a mapped object may lead back to the view.
 */
export class FlatMapStage extends EntryStage {
	protected admit(entry: Entry): void {
		const items = entry.result as unknown[]
		entry.result = undefined
		this.entries.setWeight(entry, items.length)
		this.output.splice(this.entries.weightBefore(entry), 0, items)
	}

	protected withdraw(entry: Entry): void {
		entry.result = this.output.splice(this.entries.weightBefore(entry), entry.weight, NONE)
		this.entries.setWeight(entry, 0)
	}

	protected override withdrawAll(entries: Entry[]): void {
		const items = this.output.items.slice()
		let start = 0
		for (const entry of entries) {
			entry.result = items.slice(start, start + entry.weight)
			start += entry.weight
		}
	}

	protected admitAll(admitted: Entry[]): void {
		const items: unknown[] = []
		for (const entry of admitted) {
			const result = entry.result as unknown[]
			for (const item of result) items.push(item)
			entry.weight = result.length
			entry.result = undefined
		}
		this.output.replaceAll(items)
	}
}
