import { decorator } from '../decorator'
import { renamed } from '../shared/constructors'
import { rawOf } from '../shared/raw-access'
import { definitionsOf, memberName } from './members'

/** The cached getters that are running, outermost first. */
const running: { instance: object; name: PropertyKey; getter: unknown }[] = []

function compute(instance: object, name: PropertyKey, getter: () => unknown): unknown {
	const start = running.findIndex((step) => step.instance === instance && step.getter === getter)
	if (start >= 0) {
		const cycle = running.slice(start).map((step) => memberName(step.instance, step.name))
		throw new Error(`Circular dependency detected: ${cycle.join(' -> ')} -> again`)
	}
	running.push({ instance, name, getter })
	try {
		return getter.call(instance)
	} finally {
		running.pop()
	}
}

/**
 * Whether an own property can take the place of `getter`. It can't on a frozen instance, for a
 * `#private` getter, or when it would hide an override that reached `getter` through `super`.
 */
function canStandIn(instance: object, name: PropertyKey, getter: unknown): boolean {
	const definitions = definitionsOf(instance, name)
	return (
		Object.isExtensible(instance) && (definitions.length === 1 || definitions[0]?.get === getter)
	)
}

function isPrototype(object: object): boolean {
	return Object.hasOwn(object, 'constructor') && object.constructor?.prototype === object
}

/** Computes a getter once per instance. The result then stands as a read-only own property. */
export const cached = /* @__PURE__ */ decorator({
	getter(original, name) {
		const keptAside = new WeakMap<object, unknown>()
		const getter = function (this: Record<PropertyKey, unknown>): unknown {
			// Filling a cache is no change, so it is done behind a reactive proxy's back.
			const raw = rawOf(this)
			// A result stored on a prototype would become that of every instance.
			if (isPrototype(raw)) return compute(this, name, original)
			if (canStandIn(raw, name, getter)) {
				cache(raw, name, compute(this, name, original))
				// Read back, so that a reactive instance gives the same form as on later reads.
				return this[name]
			}
			if (!keptAside.has(raw)) keptAside.set(raw, compute(this, name, original))
			return keptAside.get(raw)
		}
		return renamed(getter, original.name)
	},
})

/** Sets the value of a `@cached` getter. `delete object[key]` clears it. */
export function cache(object: object, key: PropertyKey, value: unknown): void {
	Object.defineProperty(object, key, {
		value,
		writable: false,
		enumerable: false,
		configurable: true,
	})
}

/** Whether a `@cached` getter has its value. */
export function isCached(object: object, key: PropertyKey): boolean {
	return Object.getOwnPropertyDescriptor(object, key)?.writable === false
}
