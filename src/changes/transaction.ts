import { batch } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { attempt, onFailure } from './reverting/attempt'
import { takeBack } from './reverting/take-back'
import type { Write } from './reverting/write'

export interface Transaction<T> {
	/** What the function returned. */
	readonly value: T
	/** Takes back what still stands of its writes, as one batch. A second call does nothing. */
	readonly rollback: () => void
}

function refuseAsync(): never {
	throw new TypeError(
		'transaction: the function must not be async: make the writes in it, then await, and call rollback() on failure',
	)
}

/**
 * Runs `fn` as one batch. If it throws, its writes to state and signals are undone and the error is
 * rethrown. `rollback` undoes them later.
 */
export function transaction<T>(fn: () => T): Transaction<T> {
	expectFunction('transaction', fn)
	// Refused before it starts, or it would go on writing after its first `await`.
	if (Object.prototype.toString.call(fn) === '[object AsyncFunction]') refuseAsync()
	let writes: Write[] = []
	const value = attempt(() => {
		const result = fn()
		if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') refuseAsync()
		return result
	}, writes)
	// An enclosing transaction that fails has taken these back already.
	onFailure(() => {
		writes = []
	})

	function rollback(): void {
		const taken = writes
		writes = []
		onFailure(() => {
			writes = taken
		})
		batch(() => {
			const errors = takeBack(taken)
			if (errors.length) throw errors[0]
		})
	}

	return { value, rollback }
}
