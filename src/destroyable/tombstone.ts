import { disposeKey } from '../shared/dispose'
import { dropFieldsKey, rawOf } from '../shared/raw-access'

/** An object was used after `destroy`, or constructed with no destructor. */
export class DestructionError extends Error {
	override name = 'DestroyedAccessError'

	constructor(reason: string) {
		super(`Object is destroyed. ${reason}`)
	}
}

function refuse(): never {
	throw new DestructionError('Cannot access destroyed object')
}

function disposeAgain(): void {}

const tombstone: ProxyHandler<object> = {
	get: (_, key) => (key === disposeKey ? disposeAgain : refuse()),
	set: refuse,
}

/**
 * Empties an instance and gives it a prototype that refuses every access, so a living instance
 * pays nothing for the check. What the language has locked stays as it is. No effect is woken,
 * since it could only fail.
 */
export function bury(given: object): void {
	const instance: { [dropFieldsKey]?(): void } = rawOf(given)
	instance[dropFieldsKey]?.()
	const prototype = Object.create(Object.getPrototypeOf(instance))
	for (const key of Reflect.ownKeys(instance)) Reflect.deleteProperty(instance, key)
	Reflect.setPrototypeOf(instance, new Proxy(prototype, tombstone))
}
