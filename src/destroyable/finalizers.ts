import { expectFunction } from '../shared/expect-function'

let registry: FinalizationRegistry<() => void> | undefined

/** Runs `callback` once `target` is collected. The callback must not lead back to `target`. */
export function whenCollected(target: object, callback: () => void): void {
	// Hermes and older Workers do not tell of collections. Explicit release works there all the same.
	if (typeof FinalizationRegistry !== 'function') return
	registry ??= new FinalizationRegistry((run) => run())
	registry.register(target, callback, target)
}

export function cancelWhenCollected(target: object): void {
	registry?.unregister(target)
}

/** Returns a trigger. `callback` runs once, when the trigger is called or collected. */
export function callOnGC(callback: () => void): () => void {
	expectFunction('callOnGC', callback)
	let called = false
	const trigger = (): void => {
		if (called) return
		called = true
		cancelWhenCollected(trigger)
		callback()
	}
	whenCollected(trigger, callback)
	return trigger
}
