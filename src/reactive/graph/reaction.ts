import { EffectNode } from './effect'

/**
 * An effect of the library's own that calls a user's callback. Hooks and errors name the callback,
 * and what the callback writes wakes the reaction like any other write.
 */
export class Reaction extends EffectNode {
	constructor(
		callback: (...args: never[]) => unknown,
		body: () => void,
		private readonly onStop: () => void,
	) {
		super(callback, body)
	}

	override wake(): void {
		super.wake()
	}

	override dispose(): void {
		this.onStop()
		super.dispose()
	}
}
