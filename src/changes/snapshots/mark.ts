import type { Trigger } from '../../reactive/internal'

/** With more changed items than this, a list is read anew and not searched for each. */
const MOST_SUSPECTS = 16
const FEWEST_SWEPT = 8

/**
 * The way up from a part of a snapshot to the parts that hold it. Nobody stops a snapshot, so this
 * leads to no state and no copy: a row that lives on keeps none of the lists that it was once in.
 * A way is used once, and the holder lays it again when it is next read.
 */
export class Mark {
	/** Invariant: the holders of a stale mark are stale too. */
	isStale = true
	/** For a list that can be mended: the marks of the items that went stale. */
	suspects: Mark[] | undefined = undefined
	/** Only for a part whose own snapshot was asked for. */
	changed: Trigger | undefined = undefined
	private firstHolder: Mark | undefined = undefined
	private otherHolders: Set<Mark> | undefined = undefined
	private sweepAt = FEWEST_SWEPT
	private part: WeakRef<object> | undefined = undefined

	/** `holder` is the mark of `part`. */
	addHolder(holder: Mark, part: object): void {
		this.firstHolder ??= holder
		if (this.firstHolder === holder) return
		this.otherHolders ??= new Set()
		if (typeof WeakRef === 'function') holder.part ??= new WeakRef(part)
		if (this.otherHolders.add(holder).size < this.sweepAt) return
		for (const other of this.otherHolders)
			if (other.part && !other.part.deref()) this.otherHolders.delete(other)
		this.sweepAt = 2 * this.otherHolders.size + FEWEST_SWEPT
	}

	/** After a write: makes this and all above it stale, and wakes their readers. */
	invalidate(): void {
		const reached: Mark[] = [this]
		for (const mark of reached) {
			mark.isStale = true
			mark.changed?.fire()
			mark.tellHolders(reached)
			mark.firstHolder = mark.otherHolders = undefined
		}
	}

	/** For a part that can change with no write to it: has it read each time, and wakes nobody. */
	distrust(): void {
		const reached: Mark[] = [this]
		for (const mark of reached) {
			if (mark.isStale) continue
			mark.isStale = true
			mark.tellHolders(reached)
		}
	}

	private tellHolders(reached: Mark[]): void {
		if (this.firstHolder) reached.push(this.firstHolder.suspect(this))
		if (this.otherHolders)
			for (const holder of this.otherHolders) reached.push(holder.suspect(this))
	}

	private suspect(held: Mark): this {
		if (this.suspects && this.suspects.push(held) > MOST_SUSPECTS) this.suspects = undefined
		return this
	}
}
