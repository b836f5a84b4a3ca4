import { context, currentOwner } from './context'
import type { EffectNode } from './effect'
import { subscribe, unsubscribe } from './links'
import {
	type Child,
	DERIVED,
	DIRTY,
	disposeNode,
	type Link,
	RECORDING,
	type Reader,
	type Source,
	STALE,
} from './node'
import { checkSources } from './propagation'
import { Trigger } from './trigger'

/**
 * Watches one source on behalf of any number of runs of a `Recorder`. It is armed, or woken
 * (`STALE`), or expired (`STALE | DIRTY`): its runs are due again, and the first of them arms it.
 */
export abstract class Sentinel {
	flags = 0
	readonly nextSource: Link

	constructor(source: Source) {
		this.nextSource = subscribe(source, this.asReader(), undefined)
		this.expire()
	}

	/** A write may have changed the source. Called once until `hasChanged`, and runs no user code. */
	protected abstract onWake(): void
	/** True if it stands for the run under way alone, whose own write is no change to it. */
	protected abstract isOnlyRunning(): boolean

	/** It never runs and owns nothing, so the graph uses no other field of a reader. */
	private asReader(): Reader {
		return this as unknown as Reader
	}

	get source(): Source {
		return this.nextSource.source
	}

	get isWoken(): boolean {
		return this.flags === STALE
	}

	wake(link: Link): void {
		if (!(link.source.flags & DERIVED) && this.isOnlyRunning()) link.seen = link.source.latest
		else {
			this.flags |= STALE
			this.onWake()
		}
	}

	/** Brings the source up to date. One that has changed is to be expired; any other is armed again. */
	hasChanged(): boolean {
		this.flags = 0
		checkSources(this.asReader())
		return !!(this.flags & DIRTY)
	}

	expire(): void {
		this.flags = STALE | DIRTY
	}

	/** One more run reads the source. Returns the link if that run's value is the one to compare with. */
	join(): Link | undefined {
		if (this.flags === 0) return
		const link = this.nextSource
		// The runs of a woken sentinel have now seen different values, and no value equals the link.
		if (this.isWoken) link.seen = link
		else {
			this.flags = 0
			link.seen = link.source.latest
			return link
		}
	}

	dispose(): void {
		this.expire()
		unsubscribe(this.nextSource)
	}
}

/** Owns the effects that one run made. */
class RunEffects implements Child {
	constructor(
		readonly children: Set<Child>,
		/** It is thus kept for as long as the effects are, and can still stop them. */
		private readonly recorder: Recorder,
	) {}

	/** One of them is about to run. The step that made it may stop it first. */
	update(): void {
		this.recorder.changed.pullStep()
	}

	dispose(): void {
		this.children.forEach(disposeNode)
	}
}

/** A reader that serves many runs and has no links: it hands each source to a `Sentinel`. */
export abstract class Recorder implements Reader {
	flags = RECORDING
	nextSource: Link | undefined = undefined
	cursor: Link | Reader = this
	runId = 0
	children: Set<Child> | undefined = undefined
	/** It holds no function of the user's, which may lead back to what should be collected. */
	readonly fn = undefined
	/** Read by the step that makes the runs, and fired when one may be due again. */
	readonly changed = new Trigger()

	/** The sentinel that is to watch `source` for the run under way. */
	protected abstract sentinelFor(source: Source): Sentinel

	onRead(source: Source): Link | undefined {
		return this.sentinelFor(source).join()
	}

	/** True inside `run`, unless an effect or a getter is running within it. */
	get isWriter(): boolean {
		return currentOwner() === this
	}

	protected run<Argument, Result>(fn: (argument: Argument) => Result, argument: Argument): Result {
		const { reader, recorder } = context
		context.reader = context.recorder = this
		this.runId = ++context.clock
		try {
			return fn(argument)
		} finally {
			context.reader = reader
			context.recorder = recorder
		}
	}

	/** The effects of the last run, under an owner of their own. */
	protected takeEffects(): Child | undefined {
		const { children } = this
		if (children === undefined) return
		this.children = undefined
		const owner = new RunEffects(children, this)
		for (const child of children) (child as EffectNode).parent = owner as unknown as Reader
		return owner
	}
}
