import { outside } from '../graph/context'
import { DerivedNode } from '../graph/derived'
import { track } from '../graph/links'
import { Source } from '../graph/node'
import { reactiveOptions } from '../graph/options'
import { bump, publish } from '../graph/propagation'
import { StateRecord } from '../state/record'
import { AnchoredTree } from './anchored-tree'
import { ComputedMember } from './computed-member'
import type { Member } from './members'

/** The tree of a deep watch, which follows derived values and views too. */
export class WatchedTree extends AnchoredTree {
	private readonly maxDepth = reactiveOptions.maxDeepWatchDepth
	/** Counts the changes. */
	private revision = 0
	private readonly written = new Source(0)
	/** The derived values and views that may have changed, and what says that there are some. */
	private readonly due = new Set<ComputedMember>()
	private readonly woken = new Source()
	/** Gives the revision once those are read. A tree that never held one has no need of it. */
	private settled: DerivedNode<number> | undefined = undefined

	/** `root` is a record, or a value that may have one or stand for one. */
	constructor(root: unknown) {
		super(false)
		this.plant(root instanceof StateRecord ? root.raw : root)
	}

	/** A source whose `latest` differs after each change in the tree. Ask for it anew in each run. */
	get changes(): Source {
		const { settled } = this
		if (!settled) return this.written
		outside(() => settled.value)
		return settled
	}

	protected onMutation(member: Member): void {
		if (this.isWithinDepth(member)) publish(this.written, ++this.revision)
	}

	protected override followComputed(holder: object, anchor: Member | undefined): Member {
		this.settled ??= new DerivedNode(() => this.readDue())
		const member: ComputedMember = new ComputedMember(holder, anchor, () => {
			this.due.add(member)
			bump(this.woken)
		})
		this.due.add(member)
		return member
	}

	protected override onLeave(member: Member): void {
		this.due.delete(member as ComputedMember)
	}

	private readDue(): number {
		track(this.written)
		track(this.woken)
		for (const member of this.due) {
			const { held: removed, hasBeenRead } = member
			const changed = member.read()
			this.due.delete(member)
			if (!changed) continue
			if (hasBeenRead && this.isWithinDepth(member)) this.revision++
			this.relink(member, [{ type: 'splice', index: 0, removed, added: member.held }], false)
		}
		return this.revision
	}

	private isWithinDepth(member: Member): boolean {
		if (this.maxDepth === Infinity) return true
		const depths = new Map([[member, 0]])
		for (const [below, depth] of depths) {
			if (depth > this.maxDepth) break
			if (below === this.root) return true
			for (const holder of below.holders()) if (!depths.has(holder)) depths.set(holder, depth + 1)
		}
		return false
	}
}
