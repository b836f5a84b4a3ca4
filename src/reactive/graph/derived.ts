import { batch } from './batch'
import { context } from './context'
import { expectFunction, ReactiveError } from './errors'
import { beginRun, cascadeThrough, dropUnread, track } from './links'
import {
	type Child,
	DERIVED,
	DETACHED,
	type DerivedReader,
	DIRTY,
	FAILED,
	type Link,
	type Reader,
	RUNNING,
	Source,
	STALE,
} from './node'
import { mayBeOutdated, pull } from './propagation'

export interface Derived<T> {
	readonly value: T
}

/** Boxes an error, so that throwing a value differs from returning it. */
type Failure = [error: unknown]

export function disposeChildren({ children }: Reader): void {
	children?.forEach((child) => void child.dispose())
}

export class DerivedNode<T> extends Source implements Derived<T>, DerivedReader {
	override flags = DERIVED | DETACHED | DIRTY
	firstSource: Link | undefined = undefined
	cursor: Link | undefined = undefined
	runId = 0
	children: Set<Child> | undefined = undefined
	via: Link | undefined = undefined

	constructor(readonly fn: () => T) {
		super()
	}

	get value(): T {
		if (this.flags !== DERIVED) return this.checkedValue()
		track(this)
		return this.latest as T
	}

	private checkedValue(): T {
		// Subscribing first has the getter run attached when the reader is.
		const link = context.reader === this ? undefined : track(this)
		if (this.flags & RUNNING) {
			// No value equals the link, so the reader tries again once the cycle may be gone.
			if (link) link.seen = link
			throw new ReactiveError('[reactive] A derived value reads itself')
		}
		if (mayBeOutdated(this)) batch(pull, this)
		if (link !== undefined) link.seen = this.latest
		if (this.flags & FAILED) throw (this.latest as Failure)[0]
		return this.latest as T
	}

	override refresh(): void {
		if (this.children !== undefined) disposeChildren(this)
		const { fn } = this
		const outer = beginRun(this)
		try {
			this.latest = fn()
			this.flags &= ~(DIRTY | FAILED)
		} catch (error) {
			if (!(this.flags & FAILED) || (this.latest as Failure)[0] !== error) this.latest = [error]
			this.flags = (this.flags & ~DIRTY) | FAILED
		}
		context.reader = outer
		dropUnread(this)
		if (this.flags & DETACHED) this.finish()
	}

	/** Frees the bookkeeping that was set up for this reader alone, if it is detached. */
	finish(): void {
		if (!(this.flags & DETACHED)) return
		for (let link = this.firstSource; link; link = link.nextSource) {
			const { source } = link
			if (!source.firstReader && !(source.flags & DETACHED)) source.detach?.()
		}
	}

	override attach(): Source {
		this.flags &= ~DETACHED
		if (this.runId < context.writtenAt) this.flags |= STALE
		cascadeThrough(this)
		return this
	}

	override detach(): void {
		this.flags |= DETACHED
		if (!(this.flags & (STALE | RUNNING))) this.runId = ++context.clock
		cascadeThrough(this)
	}
}

/** A value computed when read, and cached until something that `getter` read changes. */
export function derived<T>(getter: () => T): Derived<T> {
	expectFunction('derived', getter)
	return new DerivedNode(getter)
}
