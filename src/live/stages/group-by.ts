import { DerivedNode } from '../../reactive/graph/derived'
import type { Entry } from '../entry'
import { NONE } from '../feed'
import { Stage } from '../stage'
import { UniqueStage } from './unique'

/** The items of one key. The grouping stage fills and publishes its output. */
export class GroupStage extends Stage {
	readonly key: unknown
	/** The view of this stage, so that a key gives the same one each time. */
	view: object | undefined = undefined
	private readonly grouping: GroupByStage

	constructor(grouping: GroupByStage, key: unknown) {
		super()
		this.grouping = grouping
		this.key = key
	}

	protected advance(): void {
		this.grouping.regroup()
	}

	protected override release(): void {
		this.grouping.forget(this)
		super.release()
	}
}

/** Puts out the keys in first-seen order, and keeps a stage for each group that was asked for. */
export class GroupByStage extends UniqueStage {
	private readonly groups = new Map<unknown, GroupStage>()
	/** Emptied groups. One that is still referenced fills again when its key returns. */
	private readonly dormant = new Map<unknown, WeakRef<GroupStage>>()
	private sweepAt = 64
	private readonly touched = new Set<GroupStage>()
	private passes = 0
	/** Differs after every pass, so that each group looks at its own output. */
	private readonly pass = new DerivedNode((): number => {
		this.assertUsable()
		this.catchUp()
		this.publishGroups()
		this.output.publish()
		this.throwFailure()
		return ++this.passes
	})

	/** Brings every group up to date, and subscribes to any change in them. */
	regroup(): void {
		this.assertUsable()
		void this.pass.value
	}

	has(key: unknown): boolean {
		return this.gatherings.has(key)
	}

	/** After `read`: the stage for the items of `key`, if there are any. */
	groupAt(key: unknown): GroupStage | undefined {
		if (!this.has(key)) return
		let group = this.groups.get(key)
		if (!group) {
			group = new GroupStage(this, key)
			this.groups.set(key, group)
			this.fill(group)
			this.publishGroups()
		}
		return group
	}

	/** The key of a group that is being disposed gets a fresh stage when next asked for. */
	forget(group: GroupStage): void {
		this.touched.delete(group)
		if (this.dormant.get(group.key)?.deref() === group) this.dormant.delete(group.key)
		if (this.groups.get(group.key) === group) this.groups.delete(group.key)
	}

	protected override advance(): void {
		this.regroup()
	}

	/** As in any Map, the key -0 is 0. */
	protected override present({ result }: Entry): unknown {
		return result === 0 ? 0 : result
	}

	protected override memberMoved(entry: Entry, rank: number, joined: boolean): void {
		const group = this.groups.get(entry.result) ?? this.revive(entry.result)
		if (!group) return
		group.output.splice(rank, joined ? 0 : 1, joined ? [entry.item] : NONE)
		this.touched.add(group)
	}

	protected override admitAll(admitted: Entry[]): void {
		super.admitAll(admitted)
		for (const key of this.dormant.keys()) if (this.has(key)) this.revive(key)
		for (const group of this.groups.values()) this.fill(group)
	}

	private fill(group: GroupStage): void {
		group.output.replaceAll(this.gatherings.membersOf(group.key).map((entry) => entry.item))
		this.touched.add(group)
	}

	private revive(key: unknown): GroupStage | undefined {
		const group = this.dormant.get(key)?.deref()
		this.dormant.delete(key)
		if (group) this.groups.set(key, group)
		return group
	}

	private publishGroups(): void {
		for (const group of this.touched) {
			group.output.publish()
			if (group.output.items.size) continue
			this.groups.delete(group.key)
			this.dormant.set(group.key, new WeakRef(group))
		}
		this.touched.clear()
		if (this.dormant.size < this.sweepAt) return
		for (const [key, group] of this.dormant) if (!group.deref()) this.dormant.delete(key)
		this.sweepAt = 64 + 2 * this.dormant.size
	}
}
