import { NO_BYTES, NO_INTEGERS, widened } from '../../shared/columns'
import { isObject } from '../../shared/is-object'
import { same } from '../../shared/same'
import type { Child, Source } from '../graph/node'
import { Recorder, type Sentinel } from '../graph/recorder'
import { isLocked, ownDescriptor } from '../state/descriptors'
import type { StateRecord } from '../state/record'
import { type Aspect, DECLINED, type RowReader, WHOLE } from '../state/seats'
import { Cohorts, type Rows } from './cohorts'
import { Fields } from './fields'
import type { Follower, Part, Seating } from './seating'

// The states of a slot.
const CURRENT = 0
const DUE = 1
const VACATED = 2

const NO_ROW = -1
const NONE_DUE: readonly number[] = []

/** A key that a row had read, as it was before the first write since. */
interface Overwritten {
	readonly record: StateRecord
	readonly bit: number
	readonly seen: unknown
	readonly next: Overwritten | undefined
}

/**
 * Runs one callback for many rows, and knows for which of them it must run again. What a row reads
 * of its own objects is a mask of `Fields`, and whatever else it reads is its place in `Cohorts`.
 *
 * State reaches the tracker, which therefore holds neither the callback nor its results.
 */
export class RowTracker extends Recorder implements RowReader<StateRecord>, Follower, Rows {
	private fields = new Fields()
	private cohorts = new Cohorts(this)
	private masks = NO_INTEGERS
	private states = NO_BYTES
	private due: number[] = []
	private readonly overwritten = new Map<number, Overwritten>()
	private readonly effects = new Map<number, Child>()
	// The run under way.
	private slot = NO_ROW
	private mask = 0

	constructor(private readonly seating: Seating) {
		super()
	}

	/** Makes room for the slots below `capacity`. */
	reserve(capacity: number): void {
		if (capacity <= this.masks.length) return
		if (!this.masks.length) this.seating.followers.push(this)
		this.masks = widened(this.masks, capacity)
		this.states = widened(this.states, capacity)
	}

	/** Calls `callback(item)` for the row in `slot`, in place of its last run. */
	runRow<Item, Result>(slot: number, callback: (item: Item) => Result, item: Item): Result {
		if (this.effects.size) this.stopEffects(slot)
		this.states[slot] = CURRENT
		this.slot = slot
		this.mask = 0
		try {
			return this.run(callback, item)
		} finally {
			this.slot = NO_ROW
			this.setMask(slot, this.mask)
			this.cohorts.settle(slot, this.masks.length)
			const effects = this.takeEffects()
			if (effects) this.effects.set(slot, effects)
		}
	}

	/** Stops following the row in `slot`, and stops the effects that it made. */
	forget(slot: number): void {
		this.states[slot] = CURRENT
		this.setMask(slot, 0)
		this.cohorts.remove(slot)
		if (this.overwritten.size) this.overwritten.delete(slot)
		if (this.effects.size) this.stopEffects(slot)
	}

	/** The slots that became due since the last call. Some may have been run or forgotten since. */
	takeDue(): readonly number[] {
		if (this.overwritten.size) this.compareOverwritten()
		this.cohorts.check()
		const { due } = this
		if (!due.length) return NONE_DUE
		this.due = []
		if (this.fields.isFull && due.length > this.masks.length >> 6) this.reclaimFields()
		return due
	}

	isDue(slot: number): boolean {
		return this.states[slot] === DUE
	}

	/** True if the row that was run for in `slot` has left the table since. */
	isVacated(slot: number): boolean {
		return this.states[slot] === VACATED
	}

	/** Forgets every row. */
	release(): void {
		this.seating.leave(this)
		this.cohorts.dispose()
		this.cohorts = new Cohorts(this)
		this.fields = new Fields()
		this.masks = NO_INTEGERS
		this.states = NO_BYTES
		this.due = []
		this.overwritten.clear()
		for (const slot of this.effects.keys()) this.stopEffects(slot)
	}

	// Reads, while a row runs.

	read(record: StateRecord, key: PropertyKey, receiver: unknown): unknown {
		const { methods, rawKeys } = record.kind
		if (typeof key === 'symbol' || methods?.has(key) || rawKeys?.has(key)) return DECLINED
		if (!this.note(record, key)) return DECLINED
		const store = record.storeOf(key)
		const value = Reflect.get(store, key, receiver)
		if (!isObject(value) || key === '__proto__') return value
		const wrapped = record.wrap(value)
		return wrapped === value || isLocked(ownDescriptor(store, key)) ? value : wrapped
	}

	note(record: StateRecord, key: PropertyKey): boolean {
		const part = this.seating.partOf(record, this.slot, true)
		if (part === undefined) return false
		const bit = this.fields.bitOf(part, key)
		this.mask |= bit
		return bit !== 0 || this.noteNew(part, key)
	}

	hasNoted(record: StateRecord, aspect: Aspect): boolean {
		const part = this.seating.partOf(record, this.slot, false)
		return part !== undefined && (this.mask & this.fields.bitOf(part, aspect)) !== 0
	}

	protected sentinelFor(source: Source): Sentinel {
		return this.cohorts.advance(source)
	}

	private noteNew(part: Part, key: PropertyKey): boolean {
		if (this.mask & this.fields.bitOf(part, WHOLE)) return true
		const bit = this.fields.add(part, key)
		this.mask |= bit
		if (!bit) this.seating.sweep(this.slot)
		return bit !== 0
	}

	// Writes, at any time.

	uses(part: Part, slot: number): boolean {
		return (this.maskAt(slot) & this.fields.bitsOf(part)) !== 0
	}

	beforeWrite(part: Part, slot: number, key: PropertyKey | undefined): void {
		const record = part.records[slot] as StateRecord
		// A write to an array can change its length, or its items with it.
		const isAny = key === undefined || Array.isArray(record.raw)
		let bits = this.maskAt(slot) & (isAny ? this.fields.bitsOf(part) : this.fields.bitOf(part, key))
		if (!bits || !this.hears(slot)) return
		let list = this.overwritten.get(slot)
		for (let known = list; known; known = known.next)
			if (known.record === record) bits &= ~known.bit
		for (; bits; bits &= bits - 1) {
			const bit = bits & -bits
			list = { record, bit, seen: record.peekKey(this.fields.keyOf(bit)), next: list }
		}
		this.overwritten.set(slot, list as Overwritten)
		this.wake()
	}

	afterChange(part: Part, slot: number, aspect: Aspect): void {
		if (!(this.maskAt(slot) & this.fields.bitOf(part, aspect)) || !this.hears(slot)) return
		this.markDue(slot)
		this.wake()
	}

	vacate(slot: number): void {
		if (slot >= this.states.length) return
		this.states[slot] = VACATED
		this.masks[slot] = 0
	}

	markDue(slot: number): void {
		if (this.states[slot] !== CURRENT) return
		this.states[slot] = DUE
		this.due.push(slot)
	}

	writingSlot(): number | undefined {
		return this.isWriter ? this.slot : undefined
	}

	wake(): void {
		this.changed.fire()
	}

	/** As with an effect, a run is not woken by its own writes. */
	private hears(slot: number): boolean {
		return this.states[slot] === CURRENT && slot !== this.writingSlot()
	}

	private maskAt(slot: number): number {
		if (slot === this.slot) return this.mask
		return slot < this.masks.length ? this.masks[slot] : 0
	}

	private setMask(slot: number, mask: number): void {
		const dropped = this.masks[slot] & ~mask
		this.masks[slot] = mask
		if (dropped) this.seating.sweep(slot)
	}

	/** If every row is about to run, bits that none of them may need again are taken back. */
	private reclaimFields(): void {
		if (this.masks.some((mask, slot) => mask !== 0 && !this.isDue(slot))) return
		this.fields = new Fields()
		this.masks.fill(0)
	}

	/** Comparing values makes a write that is undone no change. */
	private compareOverwritten(): void {
		for (const [slot, list] of this.overwritten)
			for (let entry: Overwritten | undefined = list; entry; entry = entry.next)
				if (!same(entry.seen, entry.record.peekKey(this.fields.keyOf(entry.bit))))
					this.markDue(slot)
		this.overwritten.clear()
	}

	private stopEffects(slot: number): void {
		const effects = this.effects.get(slot)
		this.effects.delete(slot)
		effects?.dispose()
	}
}
