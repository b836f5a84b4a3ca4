import { Source } from '../graph/node'
import { reactiveOptions } from '../graph/options'
import { bump } from '../graph/propagation'
import type { Mutation, Tap } from '../state/changes'
import { forEachHeld } from '../state/contents'
import { toRecord } from '../state/kinds'
import type { StateRecord } from '../state/record'
import { findRecord } from '../state/registry'
import { addTap, removeTap } from '../state/taps'

/** A long list may be nearly all holes, as after `list[1e8] = 1`. A short one is quicker to walk. */
function skipHoles(items: unknown[]): unknown[] {
	return items.length > 1024 ? Object.values(items) : items
}

/**
 * One watched object. Counting holders would not let go of a cycle, so each member also has one
 * holder for an anchor, and the anchors form a tree that leads up to the root.
 */
class Member implements Tap {
	readonly tree: WatchedTree
	readonly record: StateRecord
	/** Absent on the root, and on a member that has lost its way to the root. */
	anchor: Member | undefined
	/** Every hold but the one by the anchor, counted by holder. Most objects have none. */
	otherHolds: Map<Member, number> | undefined = undefined

	constructor(tree: WatchedTree, record: StateRecord, anchor: Member | undefined) {
		this.tree = tree
		this.record = record
		this.anchor = anchor
	}

	forEachHeld(visit: (value: object) => void): void {
		const { raw, kind, extras } = this.record
		forEachHeld(raw, kind, extras.fields, visit)
	}

	countHold(holder: Member, step: 1 | -1): void {
		this.otherHolds ??= new Map()
		const count = (this.otherHolds.get(holder) ?? 0) + step
		if (count > 0) this.otherHolds.set(holder, count)
		else this.otherHolds.delete(holder)
	}

	after(mutation: Mutation): void {
		this.tree.apply(this, mutation)
	}
}

/** Taps every object below a root, and keeps up as objects are attached and detached. */
export class WatchedTree {
	/** Published after each change in the tree. */
	readonly changes = new Source()
	private readonly members = new Map<StateRecord, Member>()
	private readonly root: Member
	private readonly maxDepth = reactiveOptions.maxDeepWatchDepth

	constructor(record: StateRecord) {
		this.root = this.join(record, undefined)
		this.explore([this.root])
	}

	dispose(): void {
		for (const member of this.members.values()) removeTap(member.record, member)
		this.members.clear()
	}

	apply(member: Member, { changes, ofEntries }: Mutation): void {
		if (this.isWithinDepth(member)) bump(this.changes)
		// To follow the entries of a weak collection would keep them alive.
		if (ofEntries && !member.record.kind.base.forEach) return
		// Attaching comes first, so that what only moves is never let go.
		const joined: Member[] = []
		for (const change of changes)
			if (change.type === 'splice')
				for (const value of skipHoles(change.added)) this.hold(member, value, joined)
			else this.hold(member, change.value, joined)
		this.explore(joined)
		const adrift: Member[] = []
		for (const change of changes)
			if (change.type === 'splice')
				for (const value of skipHoles(change.removed)) this.release(member, value, adrift)
			else this.release(member, change.oldValue, adrift)
		if (adrift.length) this.prune(adrift)
	}

	private join(record: StateRecord, anchor: Member | undefined): Member {
		const member = new Member(this, record, anchor)
		this.members.set(record, member)
		addTap(record, member)
		return member
	}

	private hold(holder: Member, value: unknown, joined: Member[]): void {
		const record = toRecord(value)
		if (!record) return
		const member = this.members.get(record)
		if (member) member.countHold(holder, 1)
		else joined.push(this.join(record, holder))
	}

	/** Breadth first, which keeps the ways up to the root short. */
	private explore(joined: Member[]): void {
		for (const member of joined) member.forEachHeld((value) => this.hold(member, value, joined))
	}

	private memberOf(value: unknown): Member | undefined {
		const record = findRecord<StateRecord>(value)
		return record && this.members.get(record)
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
			this.members.delete(member.record)
			removeTap(member.record, member)
		}
	}

	private isWithinDepth(member: Member): boolean {
		if (this.maxDepth === Infinity) return true
		const depths = new Map([[member, 0]])
		for (const [below, depth] of depths) {
			if (depth > this.maxDepth) break
			if (below === this.root) return true
			for (const holder of [below.anchor, ...(below.otherHolds?.keys() ?? [])])
				if (holder && !depths.has(holder)) depths.set(holder, depth + 1)
		}
		return false
	}
}
