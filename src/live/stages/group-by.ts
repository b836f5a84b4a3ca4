import { AnswerTable, isTracking } from '../../reactive/internal'
import { NO_INTEGERS, widened } from '../../shared/columns'
import { ItemOutput } from '../engine/item-output'
import type { Callback } from '../engine/row-stage'
import { Stage } from '../engine/stage'
import { type Reference, weakly } from '../engine/weakly'
import { KeyedStage } from './keyed'

/** The items of one key. The grouping stage fills and publishes its output. */
class GroupStage<View> extends Stage<ItemOutput> {
	/** So that a key gives the same view each time. */
	view: View | undefined = undefined
	/** False until its items are first read, so a group that is only counted keeps no list. */
	isFilled = false

	constructor(
		private readonly grouping: GroupByStage<View>,
		readonly token: unknown,
	) {
		super(new ItemOutput())
	}

	/** Asks the grouping, so that the sizes of many groups cost no check each. */
	override readSize(): number {
		this.assertUsable()
		return this.grouping.sizeOf(this.token)
	}

	protected advance(): void {
		this.grouping.readPass()
		if (this.isFilled) return
		this.isFilled = true
		this.grouping.fill(this)
		this.output.publish()
	}

	protected override release(): void {
		this.grouping.forget(this)
		super.release()
	}
}

/** Each key answers with a view, and there is a stage for each group that was asked for. */
export class GroupByStage<View> extends KeyedStage<View> {
	private readonly groups = new Map<unknown, GroupStage<View>>()
	/** Emptied groups. One that is still referenced fills again when its key returns. */
	private readonly dormant = new Map<unknown, Reference<GroupStage<View>>>()
	private sweepAt = 64
	private readonly unpublished = new Set<GroupStage<View>>()
	private readonly sizes = new AnswerTable((token) => this.gatherings.sizeOf(token))
	/** By row: the slot that it last had in its group. */
	private hints = NO_INTEGERS

	constructor(
		upstream: Stage,
		key: Callback,
		private readonly createView: (group: Stage) => View,
	) {
		super(upstream, key)
	}

	get(key: unknown): View | undefined {
		return this.viewAt(this.follow(key))
	}

	values(): readonly View[] {
		// The views change only as the keys do.
		this.readArray()
		return this.tokens().map((token) => this.viewAt(token) as View)
	}

	sizeOf(token: unknown): number {
		void this.settled.value
		if (isTracking()) this.sizes.trackKey(token)
		return this.gatherings.sizeOf(token)
	}

	/** The key of a group that is being disposed gets a fresh stage when next asked for. */
	forget(group: GroupStage<View>): void {
		this.unpublished.delete(group)
		if (this.dormant.get(group.token)?.deref() === group) this.dormant.delete(group.token)
		if (this.groups.get(group.token) === group) this.groups.delete(group.token)
	}

	protected override memberMoved(slot: number, rank: number, joined: boolean): void {
		const token = this.results.get(slot)
		const group = this.groups.get(token) ?? this.revive(token)
		if (!group) return
		this.unpublished.add(group)
		if (!group.isFilled) return
		if (joined) group.output.insertItem(rank, this.input.table.items[slot])
		else group.output.removeItems(rank, 1)
	}

	protected override finishKey(token: unknown): void {
		super.finishKey(token)
		this.sizes.syncKey(token)
	}

	protected override admitAll(slots: Int32Array): void {
		super.admitAll(slots)
		this.sizes.syncAll()
		for (const token of this.dormant.keys()) if (this.gatherings.has(token)) this.revive(token)
		for (const group of this.groups.values()) {
			if (group.isFilled) this.fill(group)
			this.unpublished.add(group)
		}
	}

	protected override publish(): void {
		super.publish()
		for (const group of this.unpublished) {
			group.output.publish()
			if (this.gatherings.has(group.token)) continue
			this.groups.delete(group.token)
			this.dormant.set(group.token, weakly(group))
		}
		this.unpublished.clear()
		if (this.dormant.size < this.sweepAt) return
		for (const [token, group] of this.dormant) if (!group.deref()) this.dormant.delete(token)
		this.sweepAt = 64 + 2 * this.dormant.size
	}

	private viewAt(token: unknown): View | undefined {
		let group = this.groups.get(token)
		if (!group) {
			if (!this.gatherings.has(token)) return
			group = new GroupStage(this, token)
			this.groups.set(token, group)
		}
		group.view ??= this.createView(group)
		return group.view
	}

	fill(group: GroupStage<View>): void {
		const members = this.gatherings.membersOf(group.token)
		const hints = widened(this.hints, this.results.capacity)
		const slots = new Int32Array(members.length)
		for (let rank = 0; rank < members.length; rank++) slots[rank] = hints[members[rank]]
		group.output.replaceHinted(this.input.table.itemsAt(members), slots)
		for (let rank = 0; rank < members.length; rank++) hints[members[rank]] = slots[rank]
		this.hints = hints
	}

	private revive(token: unknown): GroupStage<View> | undefined {
		const group = this.dormant.get(token)?.deref()
		this.dormant.delete(token)
		if (group) this.groups.set(token, group)
		return group
	}
}
