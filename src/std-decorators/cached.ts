import { type Decorator, decorator } from '../decorator'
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

/** The getters that hold a class's result, each with the class's own definition, if it replaced one. */
const staticResults = /* @__PURE__ */ new WeakMap<object, PropertyDescriptor[]>()

function asDeclared(definition: PropertyDescriptor): PropertyDescriptor[] {
	return (definition.get && staticResults.get(definition.get)) ?? [definition]
}

/** Subclasses inherit a class's properties, so its result is a getter that lets them compute theirs. */
function staticResult(owner: object, key: PropertyKey, value: unknown): PropertyDescriptor {
	const declared = definitionsOf(owner, key).flatMap(asDeclared)[0]?.get
	function get(this: object): unknown {
		return declared && rawOf(this) !== owner ? declared.call(this) : value
	}
	const own = Object.getOwnPropertyDescriptor(owner, key)
	staticResults.set(get, own ? asDeclared(own) : [])
	return { get, set: undefined }
}

/**
 * Whether an own property can take the place of `getter`. It can't on a frozen instance, for a
 * `#private` getter, or when it would hide an override that reached `getter` through `super`.
 */
function canStandIn(instance: object, name: PropertyKey, getter: unknown): boolean {
	const definitions = definitionsOf(instance, name).flatMap(asDeclared)
	return (
		Object.isExtensible(instance) && (definitions.length === 1 || definitions[0]?.get === getter)
	)
}

function isPrototype(object: object): boolean {
	return Object.hasOwn(object, 'constructor') && object.constructor?.prototype === object
}

/** Computes a getter once per instance. The result then stands as a read-only own property. */
export const cached: Decorator<{ getter(): void }> = /* @__PURE__ */ decorator({
	getter(original: () => unknown, name: PropertyKey) {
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
	const result =
		typeof object === 'function' ? staticResult(object, key, value) : { value, writable: false }
	Object.defineProperty(object, key, { ...result, enumerable: false, configurable: true })
}

/** Whether a `@cached` getter has its value. */
export function isCached(object: object, key: PropertyKey): boolean {
	const own = Object.getOwnPropertyDescriptor(object, key)
	return own?.get ? staticResults.has(own.get) : own?.writable === false
}
