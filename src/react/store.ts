import { useCallback, useInsertionEffect, useState, useSyncExternalStore } from 'react'
import { type Derived, effect } from '../reactive'
import { outside } from '../reactive/internal'
import { renamed } from '../shared/constructors'
import { same } from '../shared/same'

/**
 * A derived value in the form that React takes. Until React subscribes, which it does on commit,
 * the value is detached: nothing holds it, and it is checked against its sources when read.
 * React may call from inside any effect, which must neither track nor own what happens here.
 */
interface Store<T> {
	subscribe(notify: () => void): () => void
	read(): T
}

/** `name` is what `trace` and the hooks of `reactiveOptions` call the subscribing effect. */
export function storeOf<T>(node: Derived<T>, name?: string): Store<T> {
	let lastRead: Outcome | undefined
	return {
		subscribe(notify: () => void): () => void {
			const observer = (): void => {
				// React reads it again, and gives an error to a boundary.
				const { failed, result } = outcomeOf(node)
				if (failed !== lastRead?.failed || !same(result, lastRead.result)) outside(notify)
			}
			return outside(() => effect(name ? renamed(observer, name) : observer))
		},
		read(): T {
			lastRead = outside(() => outcomeOf(node))
			if (lastRead.failed) throw lastRead.result
			return lastRead.result as T
		},
	}
}

interface Outcome {
	readonly failed: boolean
	readonly result: unknown
}

function outcomeOf(node: Derived<unknown>): Outcome {
	try {
		return { failed: false, result: node.value }
	} catch (error) {
		return { failed: true, result: error }
	}
}

/**
 * React ends one subscription before it starts the next. The old one is kept until then, or an
 * `external` would lose its last watcher at each render, and a clock would ask for another render.
 */
class Relay {
	/** The store of the last commit; none once unmounted. */
	private committed: Store<unknown> | undefined = undefined
	private stopPrevious: (() => void) | undefined = undefined

	commit(store: Store<unknown>): () => void {
		this.committed = store
		return () => {
			this.committed = undefined
			// A commit that was hidden has had no subscription to take over.
			this.endPrevious()
		}
	}

	subscribe(store: Store<unknown>, notify: () => void): () => void {
		const stop = store.subscribe(notify)
		this.endPrevious()
		return () => {
			if (this.committed && this.committed !== store) this.stopPrevious = stop
			else stop()
		}
	}

	private endPrevious(): void {
		this.stopPrevious?.()
		this.stopPrevious = undefined
	}
}

export function useStore<T>(store: Store<T>): T {
	const [relay] = useState(() => new Relay())
	useInsertionEffect(() => relay.commit(store), [relay, store])
	const subscribe = useCallback(
		(notify: () => void) => relay.subscribe(store, notify),
		[relay, store],
	)
	return useSyncExternalStore(subscribe, store.read, store.read)
}
