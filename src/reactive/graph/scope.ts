import { expectFunction } from '../../shared/expect-function'
import { batch } from './batch'
import { currentOwner, runOwned } from './context'
import { EffectNode, type Stop, stopperOf } from './effect'

/** Runs `fn` without subscribing. Effects made inside still belong to the enclosing effect. */
export function untracked<T>(fn: () => T): T {
	expectFunction('untracked', fn)
	return runOwned(currentOwner(), fn)
}

/** Runs a write as one batch that does not subscribe its caller. */
export function quietly<T>(write: () => T): T {
	return batch(untracked<T>, write)
}

/** Runs `fn` untracked and returns one function that stops every effect made inside. */
export function scope(fn: () => unknown): Stop {
	expectFunction('scope', fn)
	const node = new EffectNode()
	try {
		runOwned(node, fn)
	} catch (error) {
		batch(() => {
			node.dispose()
			throw error
		})
	}
	return stopperOf(node)
}
