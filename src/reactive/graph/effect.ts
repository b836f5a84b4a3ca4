import { type Disposer, disposeKey } from '../../dispose'
import { batch, enqueue, type Job, mayRerun, report } from './batch'
import { context, currentOwner, runOwned } from './context'
import { disposeChildren } from './derived'
import { expectFunction } from './errors'
import { beginRun, dropAll, dropUnread } from './links'
import {
	type Child,
	DERIVED,
	type DerivedReader,
	DIRTY,
	ECHOES,
	type Link,
	type Reader,
	RUNNING,
	SELF_WRITTEN,
	STALE,
	STOPPED,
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
	while (owner && !owner.fn) owner = owner.parent
	return owner
}

/** Adds to the current run of a reader. Bound to one, this is its `dep`. */
export function resume<T>(this: Reader & { finish(): void }, callback: () => T): T {
	return batch(() => {
		const outer = context.reader
		context.reader = this
		try {
			return callback()
		} finally {
			context.reader = outer
			this.finish()
		}
	})
}

/** An effect. With no function it is a scope, which only owns. */
export class EffectNode implements Reader, Job, Child {
	flags = 0
	firstSource: Link | undefined
	cursor: Link | undefined
	runId = 0
	children: Set<Child> | undefined
	flushId = 0
	reruns = 0
	parent = currentOwner()
	cleanup: ScopedCallback | undefined
	readonly dep = resume.bind(this) as DependencyFunction
	readonly fn: EffectFunction | undefined
	readonly args: never[] | undefined

	constructor(fn?: EffectFunction, args?: never[]) {
		this.fn = fn
		this.args = args
		const { parent } = this
		if (parent) {
			parent.children ??= new Set()
			parent.children.add(this)
		}
	}

	wake(link: Link): void {
		const writer = currentWriter()
		if (writer !== this || this.flags & ECHOES) {
			this.flags |= STALE
			enqueue(this)
			if (reactiveOptions.chain) this.tell(reactiveOptions.chain, writer?.fn)
		} else if (link.source.flags & DERIVED) this.flags |= SELF_WRITTEN
		else link.seen = link.source.latest
	}

	update(): void {
		// A woken parent goes first, since its run stops this effect.
		let parent = this.parent
		while (parent && !parent.update) parent = parent.parent
		parent?.update?.()
		if (!(this.flags & STALE)) return
		this.flags &= ~STALE
		checkSources(this)
		if (this.flags & STOPPED || !(this.flags & (DIRTY | STALE))) return
		if (!mayRerun(this)) this.skip()
		else if (this.flags & DIRTY) this.run()
	}

	run(): void {
		// The mark keeps the cleanup's writes from waking an effect that is about to run.
		this.flags |= STALE
		this.clean()
		this.flags &= ~(STALE | DIRTY)
		if (this.flags & STOPPED) return
		if (reactiveOptions.enter) this.tell(reactiveOptions.enter)
		const outer = beginRun(this)
		try {
			const result = this.invoke()
			if (typeof result === 'function') this.cleanup = result as ScopedCallback
		} catch (error) {
			// Nobody holds the stop function of an effect whose first run fails.
			if (!this.flushId) {
				this.flags |= STOPPED
				throw error
			}
			report(error)
		} finally {
			context.reader = outer
			dropUnread(this)
			this.finish()
			if (reactiveOptions.leave) this.tell(reactiveOptions.leave)
		}
	}

	protected invoke(): unknown {
		const { dep, args } = this
		const fn = this.fn as EffectFunction
		return args ? fn(dep, ...args) : fn(dep)
	}

	finish(): void {
		if (this.flags & STOPPED) this.dispose()
		else if (this.flags & SELF_WRITTEN) this.skip()
	}

	/** Lets a wake-up pass without a run. A stale source passes no write on, so each is refreshed. */
	private skip(): void {
		const { flags } = this
		this.flags |= STALE
		for (let link = this.firstSource; link; link = link.nextSource) {
			const { source } = link
			if ((source.flags & (STALE | RUNNING)) === STALE) pull(source as DerivedReader)
			else if (!(flags & (STALE | DIRTY))) link.seen = source.latest
		}
		this.flags = (flags | (this.flags & STOPPED)) & ~(SELF_WRITTEN | DIRTY)
	}

	private clean(): void {
		const { cleanup } = this
		this.cleanup = undefined
		if (cleanup) attempt(cleanup)
		disposeChildren(this)
	}

	private tell(hook: (...functions: never[]) => void, caller?: unknown): void {
		attempt(hook.bind(undefined, ...((caller ? [this.fn, caller] : [this.fn]) as never[])))
	}

	dispose(): void {
		this.flags = STOPPED
		dropAll(this)
		this.parent?.children?.delete(this)
		this.parent = undefined
		this.clean()
	}
}

/** Runs user code outside any effect, keeping its error for the end of the batch. */
export function attempt(callback: () => void): void {
	try {
		runOwned(undefined, callback)
	} catch (error) {
		report(error)
	}
}

function dispose(node: Child): void {
	node.dispose()
}

function stopNode(this: Child): void {
	batch(dispose, this)
}

function run(node: EffectNode): void {
	node.run()
}

export function stopperOf(node: Child): Stop {
	const stop = stopNode.bind(node) as Stop
	stop[disposeKey] = stop
	return stop
}

/** Gives an effect its first run. */
export function start(node: EffectNode): Stop {
	batch(run, node)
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
		new EffectNode(
			fn as unknown as EffectFunction,
			args.length ? (args as unknown[] as never[]) : undefined,
		),
	)
}
