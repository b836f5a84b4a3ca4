import { isObject } from '../../shared/is-object'
import { isValueHolder } from '../../shared/value-key'
import { isSignal } from '../graph/signal'
import type { Change, Mutation } from '../state/changes'
import { forEachItem } from '../state/contents'
import { toRecord } from '../state/kinds'
import type { StateRecord } from '../state/record'
import { findRecord } from '../state/registry'
import { type Member, type MemberOwner, RecordMember, SignalMember } from './members'

function movesObjects(change: Change): boolean {
	return (
		change.type === 'splice' ||
		isObject(change.value) ||
		isObject(change.oldValue) ||
		isObject(change.key)
	)
}

/** Taps every object and signal below a root, and keeps up as they are attached and detached. */
export abstract class AnchoredTree implements MemberOwner {
	/** By subject. */
	protected readonly members = new Map<object, Member>()
	root: Member | undefined = undefined

	constructor(readonly followsMapKeys: boolean) {}

	/** Called ahead of the joining and leaving that the mutation causes. No hook may throw or run user code. */
	protected abstract onMutation(member: Member, mutation: Mutation): void
	protected onJoin?(member: Member): void
	protected onLeave?(member: Member): void
	/** The member for a derived value or a view, in a tree that follows those. */
	protected followComputed?(holder: object, anchor: Member | undefined): Member

	/** Takes in `root` and all below it. */
	protected plant(root: unknown): void {
		const joined: Member[] = []
		this.hold(undefined, root, joined)
		this.root = joined[0]
		this.explore(joined)
	}

	dispose(): void {
		for (const member of this.members.values()) member.stopListening()
		this.members.clear()
	}

	memberOf(value: unknown): Member | undefined {
		return isObject(value) ? this.members.get(findRecord<StateRecord>(value) ?? value) : undefined
	}

	apply(member: Member, mutation: Mutation): void {
		this.onMutation(member, mutation)
		if (!mutation.changes.some(movesObjects)) return
		const base = mutation.ofEntries ? member.record?.kind.base : undefined
		// To follow the entries of a weak collection would keep them alive.
		if (base && !base.forEach) return
		this.relink(member, mutation.changes, this.followsMapKeys && !!base?.get)
	}

	protected relink(member: Member, changes: Change[], withKeys: boolean): void {
		// Attaching comes first, so that what only moves is never let go.
		const joined: Member[] = []
		for (const change of changes)
			if (change.type === 'splice')
				forEachItem(change.added, (value) => this.hold(member, value, joined))
			else {
				this.hold(member, change.value, joined)
				if (withKeys && change.type === 'add') this.hold(member, change.key, joined)
			}
		this.explore(joined)
		const adrift: Member[] = []
		for (const change of changes)
			if (change.type === 'splice')
				forEachItem(change.removed, (value) => this.release(member, value, adrift))
			else {
				this.release(member, change.oldValue, adrift)
				if (withKeys && change.type === 'del') this.release(member, change.key, adrift)
			}
		if (adrift.length) this.prune(adrift)
	}

	private hold(holder: Member | undefined, value: unknown, joined: Member[]): void {
		if (!isObject(value)) return
		const record = toRecord(value)
		const known = this.members.get(record ?? value)
		if (known) {
			known.countHold(holder as Member, 1)
			return
		}
		const member = record ? new RecordMember(this, record, holder) : this.follow(value, holder)
		if (!member) return
		this.members.set(member.subject, member)
		joined.push(member)
		this.onJoin?.(member)
	}

	private follow(value: object, anchor: Member | undefined): Member | undefined {
		if (isSignal(value)) return new SignalMember(this, value, anchor)
		return isValueHolder(value) ? this.followComputed?.(value, anchor) : undefined
	}

	/** Breadth first, which keeps the ways up to the root short. */
	private explore(joined: Member[]): void {
		for (const member of joined) member.forEachHeld((value) => this.hold(member, value, joined))
	}

	private release(holder: Member, value: unknown, adrift: Member[]): void {
		const member = this.memberOf(value)
		if (member?.otherHolds?.has(holder)) member.countHold(holder, -1)
		else if (member?.anchor === holder) {
			member.anchor = undefined
			adrift.push(member)
		}
	}

	private reachesRoot(member: Member): boolean {
		let top = member
		while (top.anchor) top = top.anchor
		return top === this.root
	}

	private anchorTo(member: Member, holder: Member): void {
		member.countHold(holder, -1)
		member.anchor = holder
	}

	private findAnchor(member: Member): boolean {
		for (const holder of member.otherHolds?.keys() ?? [])
			if (this.reachesRoot(holder)) {
				this.anchorTo(member, holder)
				return true
			}
		return false
	}

	private forEachHeldMember(holder: Member, visit: (member: Member) => void): void {
		holder.forEachHeld((value) => {
			const member = this.memberOf(value)
			if (member) visit(member)
		})
	}

	/** Finds new anchors for members that lost theirs, and lets go of those that have none. */
	private prune(adrift: Member[]): void {
		const lost = new Set<Member>()
		for (const member of adrift) {
			if (this.findAnchor(member)) continue
			lost.add(member)
			this.forEachHeldMember(member, (held) => {
				if (held.anchor !== member) return
				held.anchor = undefined
				held.countHold(member, 1)
				adrift.push(held)
			})
		}
		// A member that found an anchor late may hold some that had given up.
		const rescued: Member[] = []
		for (const member of lost) if (this.findAnchor(member)) rescued.push(member)
		for (const member of rescued) {
			lost.delete(member)
			this.forEachHeldMember(member, (held) => {
				if (held.anchor || !lost.has(held)) return
				this.anchorTo(held, member)
				rescued.push(held)
			})
		}
		for (const member of lost) {
			this.forEachHeldMember(member, (held) => held.otherHolds?.delete(member))
			this.members.delete(member.subject)
			member.stopListening()
			this.onLeave?.(member)
		}
	}
}
