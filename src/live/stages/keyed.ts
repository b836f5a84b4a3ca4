import { derived } from '../../reactive'
import { AnswerTable, isTracking } from '../../reactive/internal'
import type { Stage } from '../engine/stage'
import { UniqueStage } from './gather'

/**
 * Puts out the keys in first-seen order, and answers for one key at a time. The reader of a key
 * follows `settled`, which has this stage catch up, and then a source for that key alone.
 */
export abstract class KeyedStage<Value> extends UniqueStage {
	/** Puts out the values, where they can be followed change by change. */
	readonly valuesStage: Stage | undefined = undefined
	private passes = 0
	/** Differs after every pass. */
	private readonly pass = derived((): number => {
		this.assertUsable()
		this.catchUp()
		this.publish()
		this.throwFailure()
		return ++this.passes
	})
	/** Never differs, but for an error. All keys share it, so rows that look keys up share a link. */
	protected readonly settled = derived((): void => this.readPass())
	private readonly presence = new AnswerTable((token) => this.gatherings.has(token))

	abstract get(key: unknown): Value | undefined
	/** The values, in the order of the keys. */
	abstract values(): readonly Value[]

	/** Brings the stage up to date, and subscribes to any change in it. */
	readPass(): void {
		void this.pass.value
	}

	has(key: unknown): boolean {
		return this.gatherings.has(this.follow(key, this.presence))
	}

	/** Subscribes to the answer of `table` for `key`, and returns that key's stored form. */
	protected follow(key: unknown, table: AnswerTable = this.presence): unknown {
		void this.settled.value
		const token = this.keys.tokenOf(key)
		if (isTracking()) table.trackKey(token)
		if (!Array.isArray(key) || this.gatherings.has(token)) return token
		const byContent = this.keys.contentTokenOf(key) ?? token
		if (isTracking()) table.trackKey(byContent)
		return byContent
	}

	protected publish(): void {
		this.output.publish()
	}

	protected override advance(): void {
		this.readPass()
	}

	protected override present(slot: number): unknown {
		return this.keys.keyOf(this.results.get(slot))
	}

	protected override finishKey(token: unknown): void {
		super.finishKey(token)
		this.presence.syncKey(token)
	}

	protected override admitAll(slots: Int32Array): void {
		super.admitAll(slots)
		this.presence.syncAll()
	}
}
