import { AnchoredTree, type Member, type Mutation, type StateRecord } from '../reactive/internal'

/** None of these may throw or run user code. */
export interface TreeListener {
	onMutation(member: Member, mutation: Mutation): void
	onJoin?(member: Member): void
	onLeave?(member: Member): void
}

/** Hears, in order, each write to what is stored below a root: in Map keys and signals too, but not in derived values or views. */
export class RecordingTree extends AnchoredTree {
	constructor(
		root: StateRecord,
		private readonly listener: TreeListener,
	) {
		super(true)
		this.plant(root.raw)
	}

	/** True if anything is held in two places, which a cycle needs. */
	sharesMembers(): boolean {
		for (const member of this.members.values()) if (member.otherHolds?.size) return true
		return false
	}

	protected onMutation(member: Member, mutation: Mutation): void {
		this.listener.onMutation(member, mutation)
	}

	protected override onJoin(member: Member): void {
		this.listener.onJoin?.(member)
	}

	protected override onLeave(member: Member): void {
		this.listener.onLeave?.(member)
	}
}
