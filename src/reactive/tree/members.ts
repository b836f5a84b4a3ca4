import type { Signal } from '../graph/signal'
import type { Mutation, Tap } from '../state/changes'
import { forEachEntry, forEachHeld } from '../state/contents'
import type { StateRecord } from '../state/record'
import { addTap, removeTap } from '../state/taps'
import { SignalTap } from './signal-tap'

export interface MemberOwner {
	readonly followsMapKeys: boolean
	apply(member: Member, mutation: Mutation): void
}

/**
 * One part of a tree. Counting holders would not let go of a cycle, so each member also has one
 * holder for an anchor, and the anchors form a tree that leads up to the root.
 */
export abstract class Member {
	/** Every hold but the one by the anchor, counted by holder. Most objects have none. */
	otherHolds: Map<Member, number> | undefined = undefined
	/** For the owner of the tree to remember where the anchor holds this. */
	place: object | undefined = undefined

	constructor(
		/** The record of an object, or else the signal, derived value or view. */
		readonly subject: object,
		/** Absent on the root, and on a member that has lost its way to the root. */
		public anchor: Member | undefined,
	) {}

	abstract forEachHeld(visit: (value: unknown) => void): void
	abstract stopListening(): void

	get record(): StateRecord | undefined {
		return undefined
	}

	/** Each holder once. */
	holders(): Member[] {
		const { anchor, otherHolds } = this
		const holders = otherHolds ? [...otherHolds.keys()] : []
		if (anchor && !otherHolds?.has(anchor)) holders.unshift(anchor)
		return holders
	}

	countHold(holder: Member, step: 1 | -1): void {
		this.otherHolds ??= new Map()
		const count = (this.otherHolds.get(holder) ?? 0) + step
		if (count > 0) this.otherHolds.set(holder, count)
		else this.otherHolds.delete(holder)
	}
}

export class RecordMember extends Member implements Tap {
	constructor(
		private readonly tree: MemberOwner,
		record: StateRecord,
		anchor: Member | undefined,
	) {
		super(record, anchor)
		addTap(record, this)
	}

	override get record(): StateRecord {
		return this.subject as StateRecord
	}

	forEachHeld(visit: (value: unknown) => void): void {
		const { raw, kind, extras } = this.record
		forEachHeld(raw, kind, extras.fields, visit)
		if (this.tree.followsMapKeys && kind.base.get) forEachEntry(raw, kind, (_, key) => visit(key))
	}

	after(mutation: Mutation): void {
		this.tree.apply(this, mutation)
	}

	stopListening(): void {
		removeTap(this.record, this)
	}
}

export class SignalMember extends Member {
	private readonly tap: SignalTap

	constructor(tree: MemberOwner, signal: Signal<unknown>, anchor: Member | undefined) {
		super(signal, anchor)
		this.tap = new SignalTap(signal, { after: (mutation) => tree.apply(this, mutation) })
	}

	forEachHeld(visit: (value: unknown) => void): void {
		visit(this.tap.value)
	}

	stopListening(): void {
		this.tap.dispose()
	}
}
