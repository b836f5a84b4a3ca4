import { errors } from './batch'
import { runOwned } from './context'
import { EffectNode, type Stop, start, stopperOf } from './effect'
import { STOPPED } from './node'

/**
 * An effect of the library's own that calls a user's callback. Hooks and errors name the callback,
 * and what the callback writes wakes the reaction like any other write.
 */
export class Reaction extends EffectNode {
	constructor(
		callback: (...args: never[]) => unknown,
		body: () => void,
		private readonly onStop?: () => void,
	) {
		super(callback, body)
	}

	/** Makes the first run. */
	start(): Stop {
		return start(this)
	}

	/** The same `stop` that `start` gives, for a first run that may need it. */
	stopper(): Stop {
		return stopperOf(this)
	}

	/**
	 * Calls the user, unless stopped. An effect made by the call outlives the next run, and an error
	 * goes to the writer without ending this one.
	 */
	deliver(call: () => unknown): void {
		if (this.flags & STOPPED) return
		try {
			runOwned(this.parent, call)
		} catch (error) {
			errors.push(error)
		}
	}

	override wake(): void {
		super.wake()
	}

	override dispose(): void {
		this.onStop?.()
		super.dispose()
	}
}
