import { DerivedNode } from '../../reactive/graph/derived'
import type { Entry } from '../entry'
import { NONE } from '../feed'
import { Stage } from '../stage'
import { UniqueStage } from './unique'

/** The items of one key. The grouping stage fills and publishes its output. */
export class GroupStage extends Stage {
	readonly key: unknown
	/** The view of this stage, once someone has asked for it. */
	view: object | undefined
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
		this.grouping.replace(this)
		super.release()
	}
}

/** Puts out the keys in first-seen order, and keeps a stage for the items of each. */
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

	groupAt(key: unknown): GroupStage | undefined {
		return this.groups.get(key)
	}

	/** Gives the key of a group that is being disposed a fresh stage. */
	replace(group: GroupStage): void {
		if (this.dormant.get(group.key)?.deref() === group) this.dormant.delete(group.key)
		if (this.groups.get(group.key) !== group) return
		this.groups.delete(group.key)
		this.fill(group.key)
		this.publishGroups()
	}

	protected override advance(): void {
		this.regroup()
	}

	protected override present(first: Entry): unknown {
		return this.groupFor(first.result).key
	}

	protected override memberMoved(entry: Entry, rank: number, joined: boolean): void {
		const group = this.groupFor(entry.result)
		group.output.splice(rank, joined ? 0 : 1, joined ? [entry.item] : NONE)
		this.touched.add(group)
	}

	protected override admitAll(admitted: Entry[]): void {
		super.admitAll(admitted)
		for (const key of this.groups.keys()) this.fill(key)
	}

	private fill(key: unknown): void {
		const group = this.groupFor(key)
		const members = this.gatherings.get(key)?.slice() ?? NONE
		group.output.replaceAll(members.map((entry) => entry.item))
		this.touched.add(group)
	}

	private groupFor(key: unknown): GroupStage {
		let group = this.groups.get(key)
		if (!group) {
			group = this.dormant.get(key)?.deref() ?? new GroupStage(this, key === 0 ? 0 : key)
			this.dormant.delete(key)
			this.groups.set(key, group)
		}
		return group
	}

	private publishGroups(): void {
		for (const group of this.touched) {
			group.output.publish()
			if (group.output.items.size) continue
			this.groups.delete(group.key)
			if (group.view) this.dormant.set(group.key, new WeakRef(group))
		}
		this.touched.clear()
		if (this.dormant.size < this.sweepAt) return
		for (const [key, group] of this.dormant) if (!group.deref()) this.dormant.delete(key)
		this.sweepAt = 64 + 2 * this.dormant.size
	}
}
