import { batch } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { attempt, onFailure } from './reverting/attempt'
import {
	asDeed,
	asRollback,
	currentDeed,
	type Deed,
	gatherListeners,
	type Overwritten,
	type RollbackListener,
} from './reverting/deed'
import { takeBack } from './reverting/take-back'
import type { Write } from './reverting/write'

export interface Transaction<T> {
	/** What the function returned. */
	readonly value: T
	/** Takes back what still stands of its writes, as one batch and no undo step. A second call does nothing. */
	readonly rollback: () => void
}

function refuseAsync(): never {
	throw new TypeError(
		'transaction: the function must not be async: make the writes in it, then await, and call rollback() on failure',
	)
}

interface Traces {
	readonly writes: Write[]
	readonly listeners: Set<RollbackListener>
}

function rollbackOf(deed: Deed, traces: Traces | undefined): () => void {
	// An enclosing transaction that fails has taken the writes back already.
	onFailure(() => {
		traces = undefined
	})
	return function rollback(): void {
		const taken = traces
		if (!taken) return
		traces = undefined
		deed.isRolledBack = true
		onFailure(() => {
			traces = taken
			deed.isRolledBack = false
		})
		asRollback(() => batch(erase, taken))
	}
}

function erase({ writes, listeners }: Traces): void {
	const overwritten: Overwritten = new Map()
	const errors = takeBack(writes, overwritten)
	for (const listener of [...listeners].reverse()) listener(overwritten)
	if (errors.length) throw errors[0]
}

/**
 * Runs `fn` as one batch. If it throws, its writes to state and signals are undone and the error is
 * rethrown. `rollback` undoes them later.
 */
export function transaction<T>(fn: () => T): Transaction<T> {
	expectFunction('transaction', fn)
	// Refused before it starts, or it would go on writing after its first `await`.
	if (Object.prototype.toString.call(fn) === '[object AsyncFunction]') refuseAsync()
	const deed: Deed = { outer: currentDeed(), isRolledBack: false }
	const writes: Write[] = []
	const listeners = new Set<RollbackListener>()
	const run = (): T => {
		const result = fn()
		if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') refuseAsync()
		return result
	}
	const value = asDeed(deed, () => gatherListeners(listeners, () => attempt(run, writes)))
	return { value, rollback: rollbackOf(deed, { writes, listeners }) }
}
