import { type Derived, derived, isReactive } from '../../reactive'
import { Output } from '../engine/output'
import type { Callback } from '../engine/row-stage'
import type { Stage } from '../engine/stage'
import { GatherStage } from './gather'

/** The wanted keys in their stored form, or nothing to keep all. */
type Wanted = Set<unknown> | undefined

function expectValues(values: unknown): void {
	const isIterable = typeof (values as Iterable<unknown>)?.[Symbol.iterator] === 'function'
	if (values !== undefined && (!isIterable || typeof values === 'string'))
		throw new TypeError('whereIn: values must be an iterable other than a string, or undefined')
}

/** The `values` argument as a getter. An iterator can be read only once, so it is read now. */
export function valuesGetter(values: unknown): () => unknown {
	if (typeof values === 'function') return values as () => unknown
	expectValues(values)
	const isIterator = values !== undefined && !isReactive(values) && 'next' in (values as object)
	const kept = isIterator ? [...(values as Iterable<unknown>)] : values
	return () => kept
}

/** Keeps the rows whose key is wanted. When that changes, the gatherings tell which rows move. */
export class WhereInStage extends GatherStage<Output> {
	/** Apart, so that an edit to a row does not read the values again. */
	private readonly latest: Derived<Wanted>
	private next: Wanted = undefined
	/** What the output stands for. */
	private wanted: Wanted = undefined

	constructor(upstream: Stage, key: Callback, valuesNow: () => unknown) {
		super(upstream, key, new Output(upstream.output.table))
		this.latest = derived(() => {
			const values = valuesNow() as Iterable<unknown> | undefined
			expectValues(values)
			return values && this.tokensOf(values)
		})
	}

	private tokensOf(values: Iterable<unknown>): Set<unknown> {
		const tokens = new Set<unknown>()
		for (const value of values) {
			tokens.add(this.keys.tokenOf(value))
			const byContent = this.keys.contentTokenOf(value)
			if (byContent !== undefined) tokens.add(byContent)
		}
		return tokens
	}

	protected override catchUp(): void {
		this.next = this.latest.value
		super.catchUp()
		if (this.next !== this.wanted) this.move()
	}

	protected admit(slot: number): void {
		this.gatherings.add(slot)
		if (this.wants(this.results.get(slot))) this.output.insertAsIn(this.input.list, slot)
	}

	protected withdraw(slot: number): void {
		this.gatherings.remove(slot)
		if (this.output.list.has(slot)) this.output.remove(slot)
	}

	protected admitAll(slots: Int32Array): void {
		this.gatherings.reset(slots)
		this.refill(slots)
	}

	private wants(token: unknown): boolean {
		return this.wanted?.has(token) ?? true
	}

	private refill(slots: Int32Array): void {
		this.wanted = this.next
		this.output.reset(slots.filter((slot) => this.wants(this.results.get(slot))))
	}

	private move(): void {
		const { wanted, next, gatherings, output } = this
		const candidates = wanted && next ? [...wanted, ...next] : [...gatherings.keys()]
		const turned = candidates.filter((token) => this.wants(token) !== (next?.has(token) ?? true))
		const count = turned.reduce<number>((sum, token) => sum + gatherings.sizeOf(token), 0)
		if (count > this.input.bulkLimit) {
			this.refill(this.withResults(this.inputSlots()))
			return
		}
		this.wanted = next
		for (const token of turned)
			for (const slot of gatherings.membersOf(token))
				if (this.wants(token)) output.insertAsIn(this.input.list, slot)
				else output.remove(slot)
	}
}
