import type { Entry } from '../entry'
import { type Callback, EntryStage } from '../entry-stage'
import { ExactSum } from '../exact-sum'
import type { Stage } from '../stage'

/** Adds up the results, skipping nullish ones as the array helpers do. It has no items. */
export class SumStage extends EntryStage {
	private sum = new ExactSum()

	constructor(upstream: Stage, amountOf: Callback, caller: string) {
		super(upstream, (item) => {
			const amount = amountOf(item)
			if (typeof amount === 'number' || amount == null) return amount
			throw new TypeError(`${caller}: expected a number, not a value of type ${typeof amount}`)
		})
	}

	readSum(): ExactSum {
		this.read()
		return this.sum
	}

	private count({ result }: Entry, sign: 1 | -1): void {
		if (typeof result === 'number') this.sum.add(result, sign)
		this.output.version++
	}

	protected admit(entry: Entry): void {
		this.count(entry, 1)
	}

	protected withdraw(entry: Entry): void {
		this.count(entry, -1)
	}

	protected admitAll(admitted: Entry[]): void {
		this.sum = new ExactSum()
		this.output.version++
		for (const entry of admitted) this.admit(entry)
	}
}
