import { type Disposer, disposeKey } from '../../dispose'
import { batch, enqueue, isPastLimit, type Job, mayRerun, report, settle } from './batch'
import { context, currentOwner, runOwned } from './context'
import { disposeChildren } from './derived'
import { expectFunction } from './errors'
import { beginRun, dropAll, dropUnread } from './links'
import {
	type Child,
	DERIVED,
	type DerivedReader,
	DIRTY,
	type Link,
	type Reader,
	RUNNING,
	SELF_WRITTEN,
	STALE,
	STOPPED,
	UNSETTLED,
} from './node'
import { reactiveOptions } from './options'
import { checkSources, pull } from './propagation'

/** A cleanup, or any other function that ends something. */
export type ScopedCallback = () => void
/** Ends an effect, a scope or a watcher. It also serves `using`. */
export type Stop = ScopedCallback & Disposer
/** Runs `callback`, returns its result and subscribes to what it read, even after an `await`. */
export type DependencyFunction = <T>(callback: () => T) => T

type EffectFunction = (dep: DependencyFunction, ...args: never[]) => unknown

/** The effect or derived value whose code is running. Scopes are looked through. */
export function currentWriter(): Reader | undefined {
	let owner = currentOwner()
	while (owner !== undefined && owner.fn === undefined) owner = owner.parent
	return owner
}

/** Adds to the current run of a reader. Bound to one, this is its `dep`. */
export function resume<T>(this: Reader & { finish(): void }, callback: () => T): T {
	return batch(() =>
		runOwned(this, () => {
			context.reader = this
			try {
				return callback()
			} finally {
				this.finish()
			}
		}),
	)
}

/** An effect. With no function it is a scope, which only owns. */
export class EffectNode implements Reader, Job, Child {
	flags = 0
	firstSource: Link | undefined = undefined
	cursor: Link | undefined = undefined
	runId = 0
	children: Set<Child> | undefined = undefined
	reruns = 0
	parent = currentOwner()
	cleanup: ScopedCallback | undefined = undefined
	/** Kept from the first re-run on: many effects never have one. */
	private dep: DependencyFunction | undefined = undefined

	constructor(
		readonly fn: EffectFunction | undefined,
		private readonly args?: unknown[],
	) {
		const { parent } = this
		if (parent !== undefined) parent.children = (parent.children ?? new Set<Child>()).add(this)
	}

	wake(link: Link): void {
		if (currentWriter() !== this) this.schedule()
		else if (link.source.flags & DERIVED) this.flags |= SELF_WRITTEN
		else link.seen = link.source.latest
	}

	protected schedule(): void {
		this.flags |= STALE
		enqueue(this)
		if (reactiveOptions.chain) attempt(reactiveOptions.chain, this.fn, currentWriter()?.fn)
	}

	update(): void {
		// A woken parent goes first, since its run stops this effect.
		this.parent?.update?.()
		if (!(this.flags & STALE)) return
		this.flags &= ~STALE
		if (this.flags & UNSETTLED && isPastLimit(this)) return
		checkSources(this)
		if (this.flags & STOPPED || !(this.flags & (DIRTY | STALE))) return
		if (mayRerun(this)) {
			if (this.flags & DIRTY) this.run()
		} else if (this.flags & STALE) this.flags |= UNSETTLED
		else skip(this)
	}

	run(): void {
		if (this.cleanup !== undefined || this.children !== undefined) {
			// The mark keeps the cleanup's writes from waking an effect that is about to run.
			this.flags |= STALE
			clean(this)
			if (this.flags & STOPPED) return
		}
		this.flags = 0
		if (reactiveOptions.enter) attempt(reactiveOptions.enter, this.fn)
		const outer = beginRun(this)
		try {
			const result = this.invoke()
			if (typeof result === 'function') this.cleanup = result as ScopedCallback
		} finally {
			context.reader = outer
			dropUnread(this)
			if (this.flags) this.finish()
			if (reactiveOptions.leave) attempt(reactiveOptions.leave, this.fn)
		}
	}

	protected invoke(): unknown {
		const { args } = this
		const dep = this.dep ?? (resume.bind(this) as DependencyFunction)
		if (this.reruns) this.dep = dep
		const fn = this.fn as EffectFunction
		return args !== undefined ? fn(dep, ...(args as never[])) : fn(dep)
	}

	finish(): void {
		if (this.flags & STOPPED) this.dispose()
		else if (this.flags & SELF_WRITTEN) skip(this)
	}

	dispose(): void {
		this.flags = STOPPED
		dropAll(this)
		this.parent?.children?.delete(this)
		this.parent = undefined
		clean(this)
	}
}

/** Lets a wake-up pass without a run. A stale source passes no write on, so each is refreshed. */
function skip(node: EffectNode): void {
	const { flags } = node
	node.flags |= STALE
	for (let link = node.firstSource; link; link = link.nextSource) {
		const { source } = link
		if ((source.flags & (STALE | RUNNING)) === STALE) pull(source as DerivedReader)
		else if (flags === SELF_WRITTEN) link.seen = source.latest
	}
	node.flags &= STOPPED | (flags & STALE)
}

function clean(node: EffectNode): void {
	const { cleanup } = node
	node.cleanup = undefined
	if (cleanup) attempt(cleanup)
	disposeChildren(node)
}

/** Runs a cleanup or a hook outside any effect, keeping its error for the end of the batch. */
function attempt(callback: (...args: never[]) => void, ...functions: unknown[]): void {
	try {
		runOwned(undefined, () => callback(...(functions.filter(Boolean) as never[])))
	} catch (error) {
		report(error)
	}
}

/** Bound to an effect, this is its `stop`. */
function stop(this: Child): void {
	context.depth++
	this.dispose()
	context.depth--
	settle()
}

export function stopperOf(node: Child): Stop {
	const bound = stop.bind(node) as Stop
	bound[disposeKey] = bound
	return bound
}

function firstRun(node: EffectNode): void {
	try {
		node.run()
	} catch (error) {
		// Nobody will hold its `stop`.
		node.dispose()
		throw error
	}
}

export function start(node: EffectNode): Stop {
	batch(firstRun, node)
	return stopperOf(node)
}

/**
 * Calls `fn(dep, ...args)` now, and again after each change to what it read. A function that `fn`
 * returns is its cleanup.
 */
export function effect<Args extends unknown[]>(
	fn: (dep: DependencyFunction, ...args: Args) => unknown,
	...args: Args
): Stop {
	expectFunction('effect', fn)
	return start(new EffectNode(fn as unknown as EffectFunction, args.length ? args : undefined))
}
