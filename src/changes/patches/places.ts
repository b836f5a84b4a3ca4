import { unwrap } from '../../reactive'
import {
	forEachEntry,
	forEachItem,
	forEachProperty,
	type Member,
	type SpliceChange,
	type StateRecord,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { sameValueZero } from '../../shared/same-value-zero'
import { isStored } from '../data'

/** One key under which an object is held. */
interface Place {
	/** Unset once the object has left it, or the holder is indexed anew. */
	owner: Places | undefined
	key: unknown
	/** In a list: how much of the log of shifts the index has taken in. */
	seen: number
	/** Another place of the same object. */
	next: Place | undefined
}

/**
 * Where an object, a list or a Map holds each of its objects. A splice does not renumber a list: it
 * is logged, and an index catches up when it is asked for. The log is as long as the root of the
 * list's length, which balances that against indexing anew.
 */
export class Places {
	/** By raw object. */
	private places = new Map<unknown, Place>()
	/** In pairs: the first index that moved, and by how much. */
	private shifts: number[] = []

	private readonly record: StateRecord

	constructor(private readonly holder: Member) {
		this.record = holder.record as StateRecord
		this.index()
	}

	/** The key of a member that only its anchor holds, if it was asked for before and stands. Spares a lookup. */
	static knownKeyOf(member: Member): unknown {
		const place = member.place as Place | undefined
		return place?.owner?.holder === member.anchor ? place?.owner?.keyOf(place) : undefined
	}

	/** An object that is a key of the Map is its own key. */
	keysOf(member: Member): unknown[] {
		const keys: unknown[] = []
		const first = this.places.get(member.record?.raw ?? member.subject)
		if (member.anchor === this.holder) member.place = first
		for (let place = first; place; place = place.next) keys.push(this.keyOf(place))
		return keys
	}

	/** Leaves no member with a place that leads here. */
	clear(): void {
		for (const first of this.places.values())
			for (let place: Place | undefined = first; place; place = place.next) place.owner = undefined
		this.places = new Map()
		this.shifts = []
	}

	add(value: unknown, key: unknown): void {
		if (!isObject(value)) return
		const raw = unwrap(value)
		this.places.set(raw, { owner: this, key, seen: this.shifts.length, next: this.places.get(raw) })
	}

	remove(value: unknown, key: unknown): void {
		if (isObject(value)) this.removeWhere(unwrap(value), (other) => sameValueZero(other, key))
	}

	splice({ index, removed, added }: SpliceChange): void {
		const { length } = this.record.raw as unknown[]
		const isLarge = removed.length + added.length > 32 + length / 4
		if (isLarge || this.shifts.length > 64 + 8 * Math.sqrt(length)) {
			this.index()
			return
		}
		const end = index + removed.length
		for (const item of new Set(removed))
			if (isObject(item))
				this.removeWhere(unwrap(item), (key) => (key as number) >= index && (key as number) < end)
		const movesOthers = removed.length !== added.length && index + added.length < length
		if (movesOthers) this.shifts.push(end, added.length - removed.length)
		forEachItem(added, (item, offset) => this.add(item, index + offset))
	}

	private keyOf(place: Place): unknown {
		const { shifts } = this
		for (; place.seen < shifts.length; place.seen += 2)
			if ((place.key as number) >= shifts[place.seen])
				place.key = (place.key as number) + shifts[place.seen + 1]
		return place.key
	}

	private removeWhere(raw: object, isRemoved: (key: unknown) => boolean): void {
		let kept: Place | undefined
		for (let place = this.places.get(raw); place; ) {
			const { next } = place
			if (isRemoved(this.keyOf(place))) place.owner = undefined
			else {
				place.next = kept
				kept = place
			}
			place = next
		}
		if (kept) this.places.set(raw, kept)
		else this.places.delete(raw)
	}

	private index(): void {
		const { raw, kind, extras } = this.record
		this.clear()
		if (Array.isArray(raw)) forEachItem(raw, (item, index) => this.add(item, index))
		else if (kind.base.has)
			forEachEntry(raw, kind, (value, key) => {
				this.add(value, key)
				this.add(key, key)
			})
		else
			forEachProperty(raw, extras.fields, (descriptor, key) => {
				if (isStored(kind, key, descriptor)) this.add(descriptor.value, key)
			})
	}
}
