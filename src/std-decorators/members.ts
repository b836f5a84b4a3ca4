import { rawOf } from '../shared/raw-access'

const detached = {}

/** A key for per-instance state. Calls made with no instance share one. */
export function identityOf(instance: unknown): object {
	return Object(instance) === instance ? rawOf(instance as object) : detached
}

/** Every definition of `key` along the prototype chain, nearest first. */
export function definitionsOf(object: object, key: PropertyKey): PropertyDescriptor[] {
	const definitions: PropertyDescriptor[] = []
	for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
		const definition = Object.getOwnPropertyDescriptor(holder, key)
		if (definition) definitions.push(definition)
	}
	return definitions
}

/** `Class.key`, given an instance or, for a static member, the class. */
export function memberName(target: unknown, key: PropertyKey): string {
	const owner = typeof target === 'function' ? target : target?.constructor
	return owner ? `${owner.name}.${String(key)}` : String(key)
}
