import { type Disposer, disposeKey } from '../../shared/dispose'
import { expectFunction } from '../../shared/expect-function'
import { batch, errors, mayRerun, queue, type Rerunning, settle } from './batch'
import { context, currentOwner, outside, runOwned } from './context'
import { beginRun, dropAll, dropUnread, reopenSources } from './links'
import {
	type Child,
	DERIVED,
	DIRTY,
	disposeNode,
	HALTED,
	isIdleAndStale,
	type Link,
	type Reader,
	STALE,
	STOPPED,
	WROTE_UPSTREAM,
} from './node'
import { graphOptions } from './options'
import { checkSources, pull } from './propagation'
import { makeSpecimen } from './specimen'

/** A cleanup, or any other function that ends something. */
export type ScopedCallback = () => void
/** Ends an effect, a scope or a watcher. It also serves `using`. */
export type Stop = ScopedCallback & Disposer
/** Runs `callback`, returns its result and subscribes to what it read, even after an `await`. */
export type DependencyFunction = <T>(callback: () => T) => T

type Named = (...args: never[]) => unknown
type Body = (dep: DependencyFunction) => unknown

/** The effect or derived value whose code is running. Scopes are looked through. */
export function currentWriter(): Reader | undefined {
	let owner = currentOwner()
	while (owner && !owner.fn) owner = owner.parent
	return owner
}

/** Adds to the current run of a reader. Bound to one, this is its `dep`. */
export function resume<T>(this: Reader, callback: () => T): T {
	return batch(() => {
		try {
			return runOwned(this, callback, this)
		} finally {
			this.finish?.()
		}
	})
}

/** Runs a cleanup or a hook outside any effect, keeping its error for the end of the batch. */
function attempt(callback: (...args: never[]) => void, ...functions: unknown[]): void {
	try {
		outside(() => callback(...(functions.filter((fn) => fn) as never[])))
	} catch (error) {
		errors.push(error)
	}
}

/** An effect: it runs `body`, and hooks and errors name `fn`. With neither it is a scope, which only owns. */
export class EffectNode implements Reader, Rerunning, Child {
	flags = 0
	cleanup: ScopedCallback | undefined = undefined
	reruns = 0
	/** Kept from the first re-run on: many effects never have one. */
	private dep: DependencyFunction | undefined = undefined
	// In the same places as a derived value's, so that the engine reads both alike.
	nextSource: Link | undefined = undefined
	cursor: Link | Reader = undefined as never
	runId = 0
	children: Set<Child> | undefined = undefined
	parent = currentOwner()
	readonly fn: Named | undefined
	private readonly body: Body | undefined

	constructor(fn?: Named, body?: Body) {
		this.fn = fn
		this.body = body
		if (this.parent) this.parent.children = (this.parent.children ?? new Set<Child>()).add(this)
	}

	/** With no link, even the effect's own write wakes it. */
	wake(link?: Link): void {
		if (!link || currentWriter() !== this) {
			this.flags |= STALE
			queue.push(this)
			if (graphOptions.chain) attempt(graphOptions.chain, this.fn, currentWriter()?.fn)
		} else if (link.source.flags & DERIVED) this.flags |= WROTE_UPSTREAM
		else link.seen = link.source.latest
	}

	/** Runs a woken effect again if something it read differs. */
	update(): void {
		// A woken parent goes first, since its run stops this effect.
		this.parent?.update?.()
		if ((this.flags & (STALE | HALTED)) !== STALE) return
		this.flags &= ~STALE
		const queued = queue.length
		this.check()
		// A getter that writes can keep a flush going as a run can, so a check that wakes effects counts.
		if (!(this.flags & DIRTY || queue.length > queued)) return
		// A halted effect stays stale, so that no write queues it again.
		if (!mayRerun(this)) this.flags |= STALE | HALTED
		else if (this.flags & DIRTY) this.run()
	}

	/** Marks the effect dirty if it has to run. */
	protected check(): void {
		checkSources(this)
	}

	run(): void {
		// The mark keeps the cleanup's writes from waking an effect that is about to run.
		this.flags |= STALE
		this.clean()
		if (this.flags & STOPPED) return
		this.flags = 0
		if (graphOptions.enter) attempt(graphOptions.enter, this.fn)
		const { body, dep = resume.bind(this) as DependencyFunction } = this
		if (this.reruns) this.dep = dep
		const outer = beginRun(this)
		try {
			const result = (body as Body)(dep)
			if (typeof result === 'function') this.cleanup = result as ScopedCallback
		} finally {
			context.reader = outer
			dropUnread(this)
			if (this.flags) this.finish()
			if (graphOptions.leave) attempt(graphOptions.leave, this.fn)
		}
	}

	/** Code that ran as this effect has returned. */
	finish(): void {
		// What it read or made after stopping itself has to go too.
		if (this.flags & STOPPED) this.dispose()
		// One that was woken as well is about to check its sources anyway.
		else if (this.flags === WROTE_UPSTREAM) {
			// What the getters write follows from the effect's own write, and must not wake it either.
			this.flags = STALE
			this.refreshSources()
			this.rearm()
		}
	}

	/** A stale source passes no write on, so each is refreshed. The others count as seen. */
	refreshSources(): void {
		for (let link = this.nextSource; link !== undefined; link = link.nextSource)
			if (isIdleAndStale(link.source)) pull(link.source)
			else if (!(this.flags & HALTED)) link.seen = link.source.latest
	}

	rearm(): void {
		this.flags &= STOPPED
		reopenSources(this)
	}

	dispose(): void {
		this.flags = STOPPED
		dropAll(this)
		this.parent?.children?.delete(this)
		this.parent = undefined
		this.clean()
	}

	private clean(): void {
		const { cleanup } = this
		this.cleanup = undefined
		if (cleanup) attempt(cleanup)
		this.children?.forEach(disposeNode)
	}
}

/** Bound to an effect, this is its `stop`. */
function stop(this: Child): void {
	batch(disposeNode, this)
}

export function stopperOf(node: Child): Stop {
	const bound = stop.bind(node) as Stop
	bound[disposeKey] = bound
	return bound
}

let specimen: Stop | undefined

/** Makes the first run as one batch, which is written out so that the engine can inline the run. */
export function start(node: EffectNode): Stop {
	if (specimen === undefined) specimen = makeSpecimen(() => stopperOf(new EffectNode()))
	const depth = context.depth++
	try {
		node.run()
	} catch (error) {
		// Nobody will hold its `stop`.
		node.dispose()
		if (!depth) errors.unshift(error)
		throw error
	} finally {
		context.depth = depth
		settle()
	}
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
	return start(
		new EffectNode(fn as never, args.length ? (dep) => fn(dep, ...args) : (fn as unknown as Body)),
	)
}
