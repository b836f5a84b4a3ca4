import { AnswerTable } from '../../reactive/internal'
import { same } from '../../shared/same'
import { ItemOutput } from '../engine/item-output'
import { Stage } from '../engine/stage'
import { KeyedStage } from './keyed'

/** The item of each key, in the order of the keys. The keying stage fills and publishes its output. */
class WinnersStage extends Stage<ItemOutput> {
	constructor(private readonly keying: KeyByStage) {
		super(new ItemOutput())
	}

	protected advance(): void {
		this.keying.readListed()
	}
}

/** Each key answers with the last item that has it. */
export class KeyByStage extends KeyedStage<unknown> {
	override readonly valuesStage: Stage<ItemOutput> = new WinnersStage(this)
	private readonly winners = new AnswerTable((token) => this.winnerOf(token))
	/** The output of `valuesStage`, which is kept in step from its first read on. */
	private listed: ItemOutput | undefined = undefined

	get(key: unknown): unknown {
		return this.winnerOf(this.follow(key, this.winners))
	}

	values(): readonly unknown[] {
		return this.valuesStage.readArray()
	}

	/** Brings the output of `valuesStage` up to date. */
	readListed(): void {
		this.readPass()
		if (this.listed) return
		this.listed = this.valuesStage.output
		this.relist()
		this.listed.publish()
	}

	protected override depose(slot: number): void {
		if (this.leaders.has(slot)) this.listed?.removeItems(this.leaders.indexOf(slot), 1)
		super.depose(slot)
	}

	protected override finishKey(token: unknown): void {
		const { listed, leaders } = this
		super.finishKey(token)
		this.winners.syncKey(token)
		const first = this.gatherings.at(token, 0)
		if (!listed || first === undefined) return
		const index = leaders.indexOf(first)
		const winner = this.winnerOf(token)
		if (listed.size < leaders.size) listed.insertItem(index, winner)
		else if (!same(listed.itemAt(index), winner)) listed.splice(index, 1, [winner])
	}

	protected override admitAll(slots: Int32Array): void {
		super.admitAll(slots)
		this.winners.syncAll()
		this.relist()
	}

	protected override publish(): void {
		super.publish()
		this.listed?.publish()
	}

	private relist(): void {
		this.listed?.replaceAll(this.tokens().map((token) => this.winnerOf(token)))
	}

	private winnerOf(token: unknown): unknown {
		const slot = this.gatherings.at(token, -1)
		return slot === undefined ? undefined : this.input.table.items[slot]
	}
}
