export function ownDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
	return Reflect.getOwnPropertyDescriptor(target, key)
}

export function isPlain(descriptor: PropertyDescriptor | undefined): boolean {
	return !!(descriptor?.writable && descriptor.configurable)
}

/** A proxy must give the very value of a property that can never change. */
export function isLocked(descriptor: PropertyDescriptor | undefined): boolean {
	return descriptor?.writable === false && !descriptor.configurable
}
