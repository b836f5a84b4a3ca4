import type { StateRecord } from '../state/record'
import type { Aspect, Section } from '../state/seats'

/** How many objects are followed for one row. Further ones are read through ordinary cells. */
const MOST_PARTS = 8
/** How many tables one object sits in, which bounds the search for its seat. */
const MOST_SEATS = 64

/** What follows the objects of a seating. */
export interface Follower {
	uses(part: Part, slot: number): boolean
	beforeWrite(part: Part, slot: number, key: PropertyKey | undefined): void
	afterChange(part: Part, slot: number, aspect: Aspect): void
	/** The row has left the table, and its slot may go to another. */
	vacate(slot: number): void
}

/** One of the objects that each row's callbacks read: the row itself, its author, its tags… */
export class Part implements Section {
	readonly records: (StateRecord | undefined)[] = []
	/** The index of the follower that was last found to use it. */
	lastUser = 0

	constructor(
		readonly seating: Seating,
		readonly index: number,
	) {}

	beforeWrite(slot: number, key: PropertyKey | undefined): void {
		for (const follower of this.seating.followers) follower.beforeWrite(this, slot, key)
	}

	afterChange(slot: number, aspect: Aspect): void {
		for (const follower of this.seating.followers) follower.afterChange(this, slot, aspect)
	}
}

/** A record has room for one seat. Those in further tables are chained in front of it. */
class ExtraSeat implements Section {
	/** Tells it from a part, at no more cost than asking a part for its table. */
	readonly seating = undefined

	constructor(
		readonly part: Part,
		readonly slot: number,
		public next: Seats,
	) {}

	beforeWrite(seat: number, key: PropertyKey | undefined): void {
		this.next?.beforeWrite(seat, key)
		this.part.beforeWrite(this.slot, key)
	}

	afterChange(seat: number, aspect: Aspect): void {
		this.next?.afterChange(seat, aspect)
		this.part.afterChange(this.slot, aspect)
	}
}

type Seats = ExtraSeat | Part | undefined

function without(seats: Seats, part: Part): Seats {
	if (seats === undefined || seats.seating !== undefined) return undefined
	if (seats.part === part) return seats.next
	seats.next = without(seats.next, part)
	return seats
}

function unseat(part: Part, slot: number): void {
	const record = part.records[slot]
	if (record === undefined) return
	part.records[slot] = undefined
	record.section = without(record.section as Seats, part)
}

/**
 * Which objects belong to which row of one table, for all the steps that run over it. An object
 * belongs to the first row that reads it, for as long as a step's last run for that row has.
 */
export class Seating {
	readonly followers: Follower[] = []
	private parts: Part[] = []

	/** The part that `record` is of the row in `slot`. With `claims`, a free record becomes one. */
	partOf(record: StateRecord, slot: number, claims: boolean): Part | undefined {
		const seats = record.section as Seats
		if (seats?.seating === this) return record.seat === slot ? seats : undefined
		return this.searchSeats(record, slot, claims)
	}

	private searchSeats(record: StateRecord, slot: number, claims: boolean): Part | undefined {
		let seats = record.section as Seats
		let count = 0
		for (; seats !== undefined && seats.seating === undefined; seats = seats.next, count++)
			if (seats.part.seating === this) return seats.slot === slot ? seats.part : undefined
		if (seats?.seating === this) return record.seat === slot ? seats : undefined
		return claims && count < MOST_SEATS ? this.claim(record, slot) : undefined
	}

	/** Lets go of the objects of a row that no step reads any more. */
	sweep(slot: number): void {
		for (const part of this.parts) if (!this.isTaken(part, slot)) unseat(part, slot)
	}

	vacate(slot: number): void {
		for (const part of this.parts) unseat(part, slot)
		for (const follower of this.followers) follower.vacate(slot)
	}

	clear(): void {
		for (const part of this.parts) part.records.forEach((_, slot) => void unseat(part, slot))
		this.parts = []
	}

	leave(follower: Follower): void {
		const index = this.followers.lastIndexOf(follower)
		if (index >= 0) this.followers.splice(index, 1)
		if (!this.followers.length) this.clear()
	}

	/** The search goes on from where it ended, so that followers who let go in turn cost O(1) each. */
	private isTaken(part: Part, slot: number): boolean {
		if (slot >= part.records.length || part.records[slot] === undefined) return false
		const { followers } = this
		for (let step = 0; step < followers.length; step++) {
			const index = (part.lastUser + step) % followers.length
			if (!followers[index].uses(part, slot)) continue
			part.lastUser = index
			return true
		}
		return false
	}

	private claim(record: StateRecord, slot: number): Part | undefined {
		const { parts } = this
		let index = 0
		while (index < parts.length && this.isTaken(parts[index], slot)) index++
		if (index === MOST_PARTS) return
		if (index === parts.length) parts.push(new Part(this, index))
		const part = parts[index]
		if (slot < part.records.length) unseat(part, slot)
		part.records[slot] = record
		if (record.section === undefined) {
			record.section = part
			record.seat = slot
		} else record.section = new ExtraSeat(part, slot, record.section as Seats)
		return part
	}
}
