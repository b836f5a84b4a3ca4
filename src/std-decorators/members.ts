const identityKey = /* @__PURE__ */ Symbol('identity')
const detached = {}

/**
 * A key for per-instance state. `this` will not do, because a reactive instance is raw in its
 * constructor and a proxy afterwards; a hidden property is the same through both.
 */
export function identityOf(instance: unknown): object {
	if (Object(instance) !== instance) return detached
	const holder = instance as object
	const known = Object.getOwnPropertyDescriptor(holder, identityKey)
	if (known) return known.value
	// Frozen, so that reactive state hands it out as it is.
	const value = Object.freeze({})
	return Reflect.defineProperty(holder, identityKey, { value }) ? value : holder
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
