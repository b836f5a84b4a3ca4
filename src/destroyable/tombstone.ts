import { destroyed } from '../shared/destroyed'
import { disposeKey } from '../shared/dispose'
import { inspectKey } from '../shared/inspect-key'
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

/** What Node's console reads of whatever it prints, to recognise a revoked proxy or a URL. */
const PROBES: readonly PropertyKey[] = ['0', 'href']

function tombstoneOf(instance: object): object {
	// A probe is let through only where its answer was `undefined` in life too.
	const harmless = PROBES.filter((key) => !(key in instance))
	return new Proxy(Object.create(Object.getPrototypeOf(instance)), {
		get(prototype, key) {
			if (key === disposeKey) return disposeAgain
			if (key === inspectKey) return () => `${prototype.constructor.name} <destroyed>`.trimStart()
			if (key === 'constructor') return prototype.constructor
			return key === Symbol.toStringTag || harmless.includes(key) ? undefined : refuse()
		},
		set: refuse,
	})
}

/**
 * Empties an instance and gives it a prototype that refuses all but printing, so a living instance
 * pays nothing for the check. What the language has locked stays as it is. No effect is woken,
 * since it could only fail.
 */
export function bury(given: object): void {
	const instance: { [dropFieldsKey]?(): void } = rawOf(given)
	destroyed.add(instance)
	const tombstone = tombstoneOf(instance)
	instance[dropFieldsKey]?.()
	for (const key of Reflect.ownKeys(instance)) Reflect.deleteProperty(instance, key)
	Reflect.setPrototypeOf(instance, tombstone)
}
