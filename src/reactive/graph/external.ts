import { expectFunction } from '../../shared/expect-function'
import { batch, type Job, queue } from './batch'
import { context, explainWrite, noteWrite, outside } from './context'
import { type Derived, DerivedNode } from './derived'
import { track } from './links'
import { DETACHED, DIRTY, FAILED, Source } from './node'
import { reactiveOptions } from './options'
import { bump } from './propagation'

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` has the result `void`
type Subscribe = (notify: () => void) => (() => void) | void

/**
 * Stands for the outside source. While watched, it changes at each `notify`; otherwise, each time
 * it is checked. Links change where no user code may run, so subscribing is left to the next read
 * and unsubscribing to the end of the batch.
 */
class Connection extends Source implements Job {
	override flags = DETACHED
	isOpen = false
	private isQueued = false
	private unsubscribe: (() => void) | undefined = undefined

	constructor(private readonly subscribe: () => unknown) {
		super()
	}

	/** Comes before each `read`, so that no change falls between the two. */
	follow(): void {
		track(this)
		if (this.flags & DETACHED) this.updateAfterBatch()
		else if (!this.isOpen) this.open()
	}

	override refresh(): void {
		this.latest = ++context.clock
		this.updateAfterBatch()
	}

	override attach(): void {
		this.flags = 0
		if (!this.isOpen) this.refresh()
	}

	override detach(): void {
		this.flags = DETACHED
		this.updateAfterBatch()
	}

	update(): void {
		this.isQueued = false
		if (this.flags & DETACHED) this.close()
		// The watcher took a result that was read earlier in its batch.
		else if (!this.isOpen) bump(this)
	}

	private updateAfterBatch(): void {
		if (!this.isQueued) queue.push(this)
		this.isQueued = true
	}

	private open(): void {
		let result: unknown
		try {
			result = outside(this.subscribe)
		} finally {
			this.isOpen = true
		}
		if (typeof result === 'function') this.unsubscribe = result as () => void
		else if (result !== undefined)
			reactiveOptions.warn('external: subscribe must return a function that unsubscribes')
	}

	private close(): void {
		// No `notify` will say that the value has changed, so what was derived from it must ask again.
		noteWrite()
		const { unsubscribe } = this
		this.isOpen = false
		this.unsubscribe = undefined
		if (unsubscribe) outside(unsubscribe)
	}
}

class External<T> extends DerivedNode<T> {
	private readonly connection: Connection

	constructor(read: () => T, subscribe: Subscribe) {
		super(() => {
			this.connection.follow()
			return read()
		})
		this.connection = new Connection(() => subscribe(() => this.notify()))
	}

	override get value(): T {
		if (this.flags & DETACHED) this.flags |= DIRTY
		return super.value
	}

	/** Many stores notify as they are subscribed to, which is straight before a read anyway. */
	private notify(): void {
		if (!this.connection.isOpen) return
		const oldValue = this.peek()
		batch(() => {
			bump(this.connection)
			explainWrite(() => ({ target: this, key: 'value', oldValue, value: this.peek() }))
		})
	}

	private peek(): unknown {
		return this.flags & FAILED ? undefined : this.latest
	}
}

/**
 * A derived value over something outside. `subscribe(notify)` is called for the first watcher, and
 * what it returns after the last. While nothing watches, each read calls `read`.
 *
 * @example
 * const query = matchMedia('(prefers-color-scheme: dark)')
 * const isDark = external(
 * 	() => query.matches,
 * 	(notify) => {
 * 		query.addEventListener('change', notify)
 * 		return () => query.removeEventListener('change', notify)
 * 	},
 * )
 */
export function external<T>(read: () => T, subscribe: Subscribe): Derived<T> {
	expectFunction('external', read, 'read')
	expectFunction('external', subscribe, 'subscribe')
	return new External(read, subscribe)
}
