import { context, currentOwner } from '../reactive/graph/context'
import { beginRun, dropAll, dropUnread } from '../reactive/graph/links'
import {
	type Child,
	COMMON_BITS,
	DERIVED,
	type DerivedReader,
	DIRTY,
	disposeNode,
	type Link,
	type Reader,
	RUNNING,
	Source,
	STALE,
	STOPPED,
} from '../reactive/graph/node'
import { bump, checkSources, pull } from '../reactive/graph/propagation'
import type { TreeNode } from './counted-tree'
import { NONE } from './feed'
import type { Hold } from './lease'
import { PlacedTree } from './placed-tree'

/** Entries in the order of the stage's input, each weighing as many items as it puts out. */
export class InputTree extends PlacedTree<Entry> {
	constructor(readonly roster: Roster) {
		super()
	}

	protected override place(entry: Entry, leaf: TreeNode<Entry>): number {
		entry.leaf = leaf
		return entry.weight
	}

	protected leafOf(entry: Entry): TreeNode<Entry> {
		return entry.leaf
	}

	protected override weightOf(entry: Entry): number {
		return entry.weight
	}

	setWeight(entry: Entry, weight: number): void {
		this.reweigh(entry, weight - entry.weight)
		entry.weight = weight
	}
}

/** Entries in a second order: sorted, or within a group. */
export class RankTree extends PlacedTree<Entry> {
	protected override place(entry: Entry, leaf: TreeNode<Entry>): number {
		entry.rankLeaf = leaf
		return 0
	}

	protected leafOf(entry: Entry): TreeNode<Entry> {
		return entry.rankLeaf as TreeNode<Entry>
	}
}

/** What the entries of one stage share. The stage reads it to learn that some were woken. */
export class Roster extends Source implements Hold {
	readonly entries: InputTree = new InputTree(this)
	woken: Entry[] = []
	// One entry runs at a time, and few make effects, so no entry needs room for these.
	cursor: Link | Reader | undefined = undefined
	runId = 0
	readonly children = new Map<Entry, Set<Child>>()

	takeWoken(): Entry[] {
		const { woken } = this
		if (!woken.length) return NONE
		this.woken = []
		return woken
	}

	release(): void {
		for (const entry of this.entries.slice()) entry.dispose()
		this.entries.reset(NONE)
		this.woken = []
	}
}

/** One input item of a stage, subscribed to what the stage's callback read for it. */
export class Entry implements Reader {
	flags = DIRTY
	nextSource: Link | undefined = undefined
	readonly item: unknown
	result: unknown = undefined
	/** Until the entry has a place, any node of its roster's tree. */
	leaf: TreeNode<Entry>
	rankLeaf: TreeNode<Entry> | undefined = undefined
	/** An entry does not hold the callback, which may lead back to the view. */
	declare readonly fn: undefined

	constructor(roster: Roster, item: unknown) {
		this.item = item
		this.leaf = roster.entries.root
	}

	// There is an entry for each item and stage, so what can be found elsewhere has no field.

	get roster(): Roster {
		return (this.leaf.tree as InputTree).roster
	}

	/** It shares a word with the flags, which leaves room for 2^27. */
	get weight(): number {
		return this.flags >>> COMMON_BITS
	}

	set weight(weight: number) {
		this.flags = (weight << COMMON_BITS) | (this.flags & ((1 << COMMON_BITS) - 1))
	}

	get cursor(): Link | Reader {
		return this.roster.cursor as Link | Reader
	}

	set cursor(link: Link | Reader) {
		this.roster.cursor = link
	}

	get runId(): number {
		return this.roster.runId
	}

	set runId(id: number) {
		this.roster.runId = id
	}

	get children(): Set<Child> | undefined {
		const { children } = this.roster
		return children.size ? children.get(this) : undefined
	}

	set children(children: Set<Child> | undefined) {
		if (children) this.roster.children.set(this, children)
		else this.roster.children.delete(this)
	}

	wake(link: Link): void {
		if (currentOwner() === this && !(link.source.flags & DERIVED)) link.seen = link.source.latest
		else {
			this.flags |= STALE
			this.roster.woken.push(this)
			bump(this.roster)
		}
	}

	/** An effect made by the callback is about to run. A watched stage may stop it first. */
	update(): void {
		const stage = this.roster.firstReader?.reader
		if (stage && (stage.flags & (STALE | RUNNING)) === STALE) pull(stage as DerivedReader)
	}

	/** True if the callback has yet to run, or something it read has changed. */
	needsRun(): boolean {
		if (this.flags & STALE) {
			this.flags &= ~STALE
			checkSources(this)
		}
		return (this.flags & (DIRTY | STOPPED)) === DIRTY
	}

	run(callback: (entry: Entry) => unknown): unknown {
		this.stopChildren()
		this.flags &= ~DIRTY
		const outer = beginRun(this)
		try {
			return callback(this)
		} finally {
			context.reader = outer
			dropUnread(this)
			this.roster.cursor = undefined
		}
	}

	dispose(): void {
		this.flags |= STOPPED
		dropAll(this)
		this.roster.cursor = undefined
		this.stopChildren()
	}

	private stopChildren(): void {
		if (!this.children) return
		this.children.forEach(disposeNode)
		this.children = undefined
	}
}
