export interface Reference<T> {
	deref(): T | undefined
}

/** A weak reference, or a strong one where the runtime has no `WeakRef`. */
export function weakly<T extends object>(target: T): Reference<T> {
	return typeof WeakRef === 'function' ? new WeakRef(target) : { deref: () => target }
}
