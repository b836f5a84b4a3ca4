import { derived } from '../../reactive'
import { AnswerTable } from '../../reactive/internal'
import { sameItems } from '../structures/same-items'
import { KeyedStage } from './keyed'

/** Each key answers with the last item that has it. */
export class KeyByStage extends KeyedStage<unknown> {
	private readonly winners = new AnswerTable((token) => this.winnerOf(token))
	private lastValues: readonly unknown[] = []
	private readonly allValues = derived((): readonly unknown[] => {
		this.readPass()
		const values = this.tokens().map((token) => this.winnerOf(token))
		if (!sameItems(values, this.lastValues)) this.lastValues = values
		return this.lastValues
	})

	get(key: unknown): unknown {
		return this.winnerOf(this.follow(key, this.winners))
	}

	values(): readonly unknown[] {
		return this.allValues.value
	}

	protected override finishKey(token: unknown): void {
		super.finishKey(token)
		this.winners.syncKey(token)
	}

	protected override admitAll(slots: Int32Array): void {
		super.admitAll(slots)
		this.winners.syncAll()
	}

	private winnerOf(token: unknown): unknown {
		const slot = this.gatherings.at(token, -1)
		return slot === undefined ? undefined : this.input.table.items[slot]
	}
}
