let registry: FinalizationRegistry<() => void> | undefined

/** Runs `callback` once `target` is collected. The callback must not lead back to `target`. */
export function whenCollected(target: object, callback: () => void): void {
	registry ??= new FinalizationRegistry((run) => run())
	registry.register(target, callback, target)
}

export function cancelWhenCollected(target: object): void {
	registry?.unregister(target)
}

/** Returns a trigger. `callback` runs once, when the trigger is called or collected. */
export function callOnGC(callback: () => void): () => void {
	if (typeof callback !== 'function') throw new TypeError('callOnGC: expected a function')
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
