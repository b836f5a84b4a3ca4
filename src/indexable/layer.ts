// biome-ignore lint/suspicious/noExplicitAny: TypeScript requires `any[]` of a mixin, and an accessor can't name the class that is being made from it
export type Unchecked = any

export type Class<Instance = object> = abstract new (...args: Unchecked[]) => Instance
export type Mixin<Instance> = new (...args: Unchecked[]) => Instance

/** How a layer serves the instances that inherit from it. */
export interface Access<Instance> {
	read(instance: Instance, index: number): unknown
	write(instance: Instance, index: number, value: unknown): void
	length?: { read(instance: Instance): number; write(instance: Instance, length: number): void }
}

/** The number of which `key` is the canonical spelling, if any. */
export function toIndex(key: string | symbol): number | undefined {
	if (typeof key !== 'string') return undefined
	const index = Number(key)
	return Number.isFinite(index) && String(index) === key ? index : undefined
}

export function refuseWrite(): never {
	throw new TypeError('Indexable class has read-only numeric index access')
}

export function descendsFrom(prototype: object, Base: { prototype: object }): boolean {
	return (
		prototype === Base.prototype || Object.prototype.isPrototypeOf.call(Base.prototype, prototype)
	)
}

/** Typed arrays answer every numeric key themselves, and never ask their prototype. */
export function checkIndexesReach(caller: string, prototype: object): void {
	if ('BYTES_PER_ELEMENT' in prototype)
		throw new TypeError(
			`${caller}: the indexes of a typed array cannot be intercepted; keep it in a field of another class`,
		)
}

/**
 * Makes a prototype that answers numeric keys and leaves the others to `parent`. With the proxy in
 * the prototype chain the instance stays an ordinary object, so `#private` members work, and the
 * receiver is whatever the caller holds: through a reactive proxy, the accessor's reads are tracked.
 */
export function indexLayer<Instance>(parent: object | null, access: Access<Instance>): object {
	const target: object = Object.create(parent)
	const length = 'length' in target ? undefined : access.length
	return new Proxy(target, {
		get(_, key, instance) {
			const index = toIndex(key)
			if (index !== undefined) return access.read(instance, index)
			if (key === 'length' && length) return length.read(instance)
			if (key === Symbol.iterator && !(key in target) && hasLength(instance))
				return Array.prototype.values
			return Reflect.get(target, key, instance)
		},
		set(_, key, value, instance) {
			const index = toIndex(key)
			if (index !== undefined) access.write(instance, index, value)
			else if (key === 'length' && length) length.write(instance, value)
			else return Reflect.set(target, key, value, instance)
			return true
		},
		// This trap is not told the instance. Array methods skip what is not `in`, so every index is.
		has: (_, key) => key in target || toIndex(key) !== undefined || (key === 'length' && !!length),
	})
}

/** A prototype is not asked: its `length` getter would run without the fields of an instance. */
function hasLength(instance: { length?: unknown }): boolean {
	return !Object.hasOwn(instance, 'constructor') && typeof instance.length === 'number'
}
