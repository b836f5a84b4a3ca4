import { EffectNode } from './effect'
import { ECHOES } from './node'

/**
 * An effect of the library's own that calls a user's callback. Hooks and errors name the callback,
 * and what the callback writes wakes the reaction like any other write.
 */
export class Reaction extends EffectNode {
	private readonly body: () => void
	private readonly onStop: () => void

	constructor(callback: (...args: never[]) => unknown, body: () => void, onStop: () => void) {
		super(callback as () => unknown)
		this.flags = ECHOES
		this.body = body
		this.onStop = onStop
	}

	protected override invoke(): void {
		this.body()
	}

	override dispose(): void {
		this.onStop()
		super.dispose()
	}
}
