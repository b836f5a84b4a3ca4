import { NO_INTEGERS, widened } from '../../shared/columns'
import type { Source } from '../graph/node'
import { Sentinel } from '../graph/recorder'

const END = -1

/** What the cohorts need of the tracker that they serve. */
export interface Rows {
	isDue(slot: number): boolean
	markDue(slot: number): void
	/** The slot of the row whose callback is writing now, if any. */
	writingSlot(): number | undefined
	wake(): void
}

/** The rows that read the sources of the parent cohort, then this one's source, and no more. */
class Cohort extends Sentinel {
	id = 0
	firstRow = END
	/** The child that was taken last. Most rows read what the one before them did. */
	recent: Cohort | undefined = undefined
	/** All the children, once there have been two. */
	children: Map<Source, Cohort> | undefined = undefined
	readonly depth: number

	constructor(
		private readonly all: Cohorts,
		readonly parent: Cohort | undefined,
		source: Source,
	) {
		super(source)
		this.depth = (parent?.depth ?? 0) + 1
	}

	protected onWake(): void {
		this.all.noteWoken(this)
	}

	protected isOnlyRunning(): boolean {
		return this.all.isOnlyWriting(this)
	}
}

type Branch = Pick<Cohort, 'recent' | 'children'>

function childrenOf({ recent, children }: Branch): Iterator<Cohort> {
	return (children ?? (recent ? [recent] : [])).values()
}

/** True as soon as `test` holds for `top` or a cohort below it. */
function someBelow(top: Cohort, test: (cohort: Cohort) => boolean): boolean {
	if (test(top)) return true
	for (const path = [childrenOf(top)]; path.length; ) {
		const { done, value } = path[path.length - 1].next()
		if (done) path.pop()
		else if (test(value)) return true
		else path.push(childrenOf(value))
	}
	return false
}

/**
 * Groups rows by the sources that they read outside themselves, in a tree by order of reading. A
 * search text that every row reads then has one link, and a user that some rows look up has one.
 */
export class Cohorts {
	private readonly root: Branch = { recent: undefined, children: undefined }
	/** By id. The id 0 stands for the rows that read no source. */
	private readonly byId: (Cohort | undefined)[] = [undefined]
	private readonly freeIds: number[] = []
	private ids = NO_INTEGERS
	// The rows of a cohort are a list through these.
	private nextRows = NO_INTEGERS
	private previousRows = NO_INTEGERS
	/** Where the run under way has got to. */
	private reached: Cohort | undefined = undefined
	private woken: Cohort[] = []
	private isChecking = false

	constructor(private readonly rows: Rows) {}

	/** The run under way reads `source`. */
	advance(source: Source): Sentinel {
		const { recent } = this.reached ?? this.root
		this.reached = recent !== undefined && recent.source === source ? recent : this.turnTo(source)
		return this.reached
	}

	/** Ends a run: the row belongs where that run got to. */
	settle(slot: number, capacity: number): void {
		const { reached } = this
		if (reached === undefined) {
			this.remove(slot)
			return
		}
		this.reached = undefined
		if (slot >= this.ids.length) {
			this.ids = widened(this.ids, capacity)
			this.nextRows = widened(this.nextRows, capacity)
			this.previousRows = widened(this.previousRows, capacity)
		}
		if (this.ids[slot] === reached.id) return
		const former = this.unlink(slot)
		this.ids[slot] = reached.id
		this.previousRows[slot] = END
		this.nextRows[slot] = reached.firstRow
		if (reached.firstRow !== END) this.previousRows[reached.firstRow] = slot
		reached.firstRow = slot
		this.prune(former)
	}

	remove(slot: number): void {
		if (slot < this.ids.length) this.prune(this.unlink(slot))
	}

	noteWoken(cohort: Cohort): void {
		this.woken.push(cohort)
		if (!this.isChecking) this.rows.wake()
	}

	isOnlyWriting(cohort: Cohort): boolean {
		const writer = this.rows.writingSlot()
		return writer !== undefined && !this.someRow(cohort, (slot) => slot !== writer)
	}

	/**
	 * Marks the rows due whose sources have changed. Parents come first, and a source that only due
	 * rows read is not looked at, so a getter behind a condition that no longer holds is not run.
	 */
	check(): void {
		if (!this.woken.length) return
		const checked = new Set<Cohort>()
		// One that a getter wakes again waits for the next pass, where the limit on chains applies.
		const postponed: Cohort[] = []
		const isSettled = (slot: number): boolean => !this.rows.isDue(slot)
		this.isChecking = true
		try {
			while (this.woken.length)
				for (const cohort of this.woken.splice(0).sort((a, b) => a.depth - b.depth)) {
					if (!cohort.isWoken) continue
					if (checked.has(cohort)) postponed.push(cohort)
					else if (!this.someRow(cohort, isSettled) || cohort.hasChanged()) this.expire(cohort)
					else checked.add(cohort)
				}
		} finally {
			this.isChecking = false
		}
		for (const cohort of postponed) this.noteWoken(cohort)
	}

	dispose(): void {
		for (const cohort of this.byId) cohort?.dispose()
	}

	private turnTo(source: Source): Cohort {
		const branch = this.reached ?? this.root
		let child = branch.children?.get(source)
		if (child === undefined) {
			child = new Cohort(this, this.reached, source)
			child.id = this.freeIds.pop() ?? this.byId.length
			this.byId[child.id] = child
			if (branch.recent) branch.children ??= new Map([[branch.recent.source, branch.recent]])
			branch.children?.set(source, child)
		}
		branch.recent = child
		return child
	}

	private unlink(slot: number): Cohort | undefined {
		const cohort = this.byId[this.ids[slot]]
		if (cohort === undefined) return
		const next = this.nextRows[slot]
		const previous = this.previousRows[slot]
		if (previous === END) cohort.firstRow = next
		else this.nextRows[previous] = next
		if (next !== END) this.previousRows[next] = previous
		this.ids[slot] = 0
		return cohort
	}

	/** Drops a cohort that has no row in or below it, and then its parents likewise. */
	private prune(lowest: Cohort | undefined): void {
		for (let cohort = lowest; cohort !== undefined; cohort = cohort.parent) {
			if (cohort.firstRow !== END || cohort.recent || cohort.children?.size) return
			const branch = cohort.parent ?? this.root
			if (branch.recent === cohort) branch.recent = undefined
			branch.children?.delete(cohort.source)
			this.byId[cohort.id] = undefined
			this.freeIds.push(cohort.id)
			cohort.dispose()
		}
	}

	private someRow(top: Cohort, test: (slot: number) => boolean): boolean {
		return someBelow(top, (cohort) => {
			for (let slot = cohort.firstRow; slot !== END; slot = this.nextRows[slot])
				if (test(slot)) return true
			return false
		})
	}

	private expire(top: Cohort): void {
		const { rows, nextRows } = this
		someBelow(top, (cohort) => {
			cohort.expire()
			for (let slot = cohort.firstRow; slot !== END; slot = nextRows[slot]) rows.markDue(slot)
			return false
		})
	}
}
