import { expectFunction } from '../../shared/expect-function'
import { batch } from './batch'
import { context } from './context'
import { type EqualityOptions, keepingEqual, untrackedOption } from './equality'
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
	type Failure,
	type Link,
	type Reader,
	RUNNING,
	STALE,
} from './node'
import { mayBeOutdated, pull } from './propagation'
import { makeSpecimen } from './specimen'
import { type ValueHolder, ValueSource } from './value-source'

export interface Derived<T> extends ValueHolder<T> {}

export interface WritableDerived<T> extends Derived<T> {
	value: T
}

export interface DerivedOptions<T> extends EqualityOptions<T> {
	/** Takes what is assigned to `value`. It runs untracked, as one batch. */
	set?: (value: T) => void
}

export class DerivedNode<T> extends ValueSource<T> implements Derived<T>, DerivedReader {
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
		if (mayBeOutdated(this)) {
			if (context.depth) pull(this)
			else batch(pull, this)
		}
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

class WritableDerivedNode<T> extends DerivedNode<T> implements WritableDerived<T> {
	constructor(
		getter: () => T,
		private readonly set: (value: T) => void,
	) {
		super(getter)
	}

	override get value(): T {
		return super.value
	}

	override set value(value: T) {
		batch(this.set, value)
	}
}

let specimen: Derived<unknown> | undefined

/** A value computed when read, and cached until something that `getter` read changes. */
export function derived<T>(
	getter: () => T,
	options: DerivedOptions<T> & { set: (value: T) => void },
): WritableDerived<T>
export function derived<T>(getter: () => T, options: DerivedOptions<T> | undefined): Derived<T>
// Apart from the others, so that `getters.map(derived)` compiles.
export function derived<T>(getter: () => T): Derived<T>
export function derived<T>(getter: () => T, options?: DerivedOptions<T>): Derived<T> {
	expectFunction('derived', getter)
	if (specimen === undefined) specimen = makeSpecimen(() => new DerivedNode(() => {}))
	if (options?.equals)
		getter = keepingEqual(getter, untrackedOption('derived', options.equals, 'equals'))
	return options?.set
		? new WritableDerivedNode(getter, untrackedOption('derived', options.set, 'set'))
		: new DerivedNode(getter)
}
