import { track } from '../reactive/graph/links'
import { same } from '../shared/same'
import { Entry, type InputTree, Roster } from './entry'
import { bulkLimit, NONE, type Splice } from './feed'
import type { Inlet } from './inlet'
import { commonEnds } from './output'
import { Stage } from './stage'

export type Callback = (item: unknown) => unknown

/** Entries that left the input, kept while the same items may come back at other places. */
class Spares {
	private readonly byItem = new Map<unknown, Entry | Entry[]>()

	add(entry: Entry): void {
		const key = this.keyOf(entry.item)
		const held = this.byItem.get(key)
		if (Array.isArray(held)) held.push(entry)
		else this.byItem.set(key, held ? [held, entry] : entry)
	}

	/** The entry for `item` that was added last. */
	take(item: unknown): Entry | undefined {
		const key = this.keyOf(item)
		const held = this.byItem.get(key)
		if (Array.isArray(held)) return held.pop()
		if (held) this.byItem.delete(key)
		return held
	}

	forEach(visit: (entry: Entry) => void): void {
		for (const held of this.byItem.values())
			if (Array.isArray(held)) held.forEach(visit)
			else visit(held)
	}

	/** A Map takes -0 for 0, and a callback may not. */
	private keyOf(item: unknown): unknown {
		return Object.is(item, -0) ? this : item
	}
}

/**
 * A stage that runs a tracked callback for each input item. It keeps the entries in step with the
 * input and runs those that need it; an operator only says what a result does to the output.
 * An entry whose callback threw has no result, and is kept out of the output.
 */
export abstract class EntryStage extends Stage {
	private readonly inlet: Inlet
	private readonly callback: (entry: Entry) => unknown
	protected readonly roster = this.hold(new Roster())
	protected readonly entries: InputTree = this.roster.entries
	private readonly failures = new Map<Entry, unknown>()

	constructor(upstream: Stage, callback: Callback) {
		super()
		this.inlet = this.connect(upstream)
		this.callback = (entry) => callback(entry.item)
	}

	/** Adds the contribution of an entry that is in `entries`. */
	protected abstract admit(entry: Entry): void
	/** Takes it back, while the entry still has its place and its result. */
	protected abstract withdraw(entry: Entry): void
	/** Starts over from `admitted`, in input order. It may set weights; `entries` is built after it. */
	protected abstract admitAll(admitted: Entry[]): void
	/** Called with the old entries, ahead of `admitAll`. */
	protected withdrawAll(_entries: Entry[]): void {}

	protected advance(): void {
		this.catchUp()
		this.output.publish()
		this.throwFailure()
	}

	protected catchUp(): void {
		track(this.roster)
		const input = this.inlet.read()
		const splices = this.inlet.take()
		const woken = this.roster.takeWoken()
		if (!splices || woken.length > bulkLimit(this.entries.size)) this.rebuild(input.items.slice())
		else {
			if (splices.length) this.patch(splices)
			for (const entry of woken) if (entry.needsRun()) this.revise(entry)
		}
	}

	/** Puts `item` in the output at the place of an entry that had nothing there. */
	protected show(entry: Entry, item: unknown): void {
		this.entries.setWeight(entry, 1)
		this.output.splice(this.entries.weightBefore(entry), 0, [item])
	}

	/** Takes back what `show` put out. */
	protected hide(entry: Entry): void {
		this.entries.setWeight(entry, 0)
		this.output.splice(this.entries.weightBefore(entry), 1, NONE)
	}

	protected throwFailure(): void {
		if (this.failures.size) throw this.failures.values().next().value
	}

	protected override release(): void {
		this.failures.clear()
		super.release()
	}

	private hasResult(entry: Entry): boolean {
		return !this.failures.size || !this.failures.has(entry)
	}

	private evaluate(entry: Entry): unknown {
		if (this.failures.size) this.failures.delete(entry)
		try {
			return entry.run(this.callback)
		} catch (error) {
			this.failures.set(entry, error)
		}
	}

	private revise(entry: Entry): void {
		const hadResult = this.hasResult(entry)
		const result = this.evaluate(entry)
		const hasResult = this.hasResult(entry)
		if (hadResult && hasResult && same(entry.result, result)) return
		if (hadResult) this.withdraw(entry)
		entry.result = result
		if (hasResult) this.admit(entry)
	}

	private discard(spares: Spares): void {
		spares.forEach((entry) => {
			this.failures.delete(entry)
			entry.dispose()
		})
	}

	/** No callback runs until all splices are in, so an item that only moved keeps its entry. */
	private patch(splices: Splice[]): void {
		const { entries } = this
		let spares: Spares | undefined
		const newcomers = new Set<Entry>()
		for (const { index, removed, added } of splices) {
			for (let offset = removed.length; offset--; ) {
				const entry = entries.at(index + offset)
				if (!newcomers.delete(entry)) {
					if (this.hasResult(entry)) this.withdraw(entry)
					spares ??= new Spares()
					spares.add(entry)
				}
				entries.remove(entry)
			}
			for (let offset = 0; offset < added.length; offset++) {
				const entry = new Entry(this.roster, added[offset])
				entries.insert(index + offset, entry)
				newcomers.add(entry)
			}
		}
		const arrivals: Entry[] = []
		for (const newcomer of newcomers) {
			const spare = spares?.take(newcomer.item)
			if (spare) entries.replace(newcomer, spare)
			arrivals.push(spare ?? newcomer)
		}
		if (spares) this.discard(spares)
		for (const entry of arrivals) {
			if (entry.needsRun()) entry.result = this.evaluate(entry)
			if (this.hasResult(entry)) this.admit(entry)
		}
	}

	private rebuild(items: readonly unknown[]): void {
		const old = this.entries.slice()
		this.withdrawAll(old)
		const [front, back] = commonEnds(old, items, (entry) => entry.item)
		const spares = new Spares()
		for (let index = old.length - back - 1; index >= front; index--) spares.add(old[index])
		const hasSpares = front + back < old.length
		const next = items.map((item, index) => {
			if (index < front) return old[index]
			if (index >= items.length - back) return old[index + old.length - items.length]
			return (hasSpares && spares.take(item)) || new Entry(this.roster, item)
		})
		this.discard(spares)
		this.entries.reset(NONE)
		for (const entry of next) {
			entry.weight = 0
			if (entry.needsRun()) entry.result = this.evaluate(entry)
		}
		this.admitAll(this.failures.size ? next.filter((entry) => this.hasResult(entry)) : next)
		this.entries.reset(next)
	}
}
