import { expectFunction } from '../../shared/expect-function'
import { batch } from './batch'
import { context } from './context'
import { ReactiveError } from './errors'
import { beginRun, cascadeThrough, dropUnread, track } from './links'
import {
	type Child,
	DERIVED,
	DETACHED,
	type DerivedReader,
	DIRTY,
	disposeNode,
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

export class DerivedNode<T> extends Source implements Derived<T>, DerivedReader {
	override flags = DERIVED | DETACHED | DIRTY
	nextSource: Link | undefined = undefined
	cursor: Link | Reader = undefined as never
	runId = 0
	children: Set<Child> | undefined = undefined
	via: Link | undefined = undefined
	readonly fn: () => T

	constructor(fn: () => T) {
		super()
		this.fn = fn
	}

	get value(): T {
		if (this.flags !== DERIVED) return this.checkedValue()
		track(this)
		return this.latest as T
	}

	private checkedValue(): T {
		// Subscribing first has the getter run attached when the reader is.
		const link = context.reader !== this && track(this)
		if (this.flags & RUNNING) {
			// No value equals the link, so the reader tries again once the cycle may be gone.
			if (link) link.seen = link
			throw new ReactiveError('[reactive] A derived value reads itself')
		}
		if (mayBeOutdated(this)) batch(pull, this)
		if (link) link.seen = this.latest
		if (this.flags & FAILED) throw (this.latest as Failure)[0]
		return this.latest as T
	}

	override refresh(): void {
		this.children?.forEach(disposeNode)
		const { fn } = this
		const outer = beginRun(this)
		try {
			this.latest = fn()
			this.flags &= ~FAILED
		} catch (error) {
			if (!(this.flags & FAILED) || (this.latest as Failure)[0] !== error) this.latest = [error]
			this.flags |= FAILED
		}
		context.reader = outer
		dropUnread(this)
	}

	override attach(): void {
		this.flags &= ~DETACHED
		if (this.runId < context.writtenAt) this.flags |= STALE
		cascadeThrough(this)
	}

	override detach(): void {
		this.flags |= DETACHED
		if (!(this.flags & RUNNING)) this.runId = ++context.clock
		cascadeThrough(this)
	}
}

/** A value computed when read, and cached until something that `getter` read changes. */
export function derived<T>(getter: () => T): Derived<T> {
	expectFunction('derived', getter)
	return new DerivedNode(getter)
}
