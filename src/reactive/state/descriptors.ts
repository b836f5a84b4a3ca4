import { same } from '../../shared/same'
import { unwrap } from './registry'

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

/** True if reading either property gives the same. */
export function sameContent(a: PropertyDescriptor | undefined, b: typeof a): boolean {
	return same(unwrap(a?.value), unwrap(b?.value)) && a?.get === b?.get
}
