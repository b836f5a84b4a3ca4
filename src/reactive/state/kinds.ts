import { isObject } from '../../shared/is-object'
import { Source } from '../graph/node'
import { reactiveOptions } from '../graph/options'
import { arrayStandIns } from './arrays/array-methods'
import { ArrayRecord } from './arrays/array-record'
import { isNativeSource, readClass } from './classes/class-source'
import { trackInPlace } from './classes/instances'
import { CollectionRecord } from './collections/collections'
import { mapStandIns } from './collections/maps'
import { setStandIns } from './collections/sets'
import { ownDescriptor } from './descriptors'
import { type StandIns, trackedMethods } from './methods'
import { ObjectRecord } from './objects'
import { hasPlatformTag, isKeptRaw, kindMarks, wrapperPrototypes } from './raw'
import type { Kind, Method, StateRecord } from './record'
import { findRecord, unwrap } from './registry'

const BUILT_INS: Record<string, [Kind['Record'], standIns?: () => StandIns<never>]> = {
	Object: [ObjectRecord],
	Array: [ArrayRecord, arrayStandIns],
	Map: [CollectionRecord, mapStandIns],
	Set: [CollectionRecord, setStandIns],
}

let kinds = /* @__PURE__ */ new WeakMap<object, Kind>()
const layers = /* @__PURE__ */ new WeakSet<object>()

/** Has every prototype looked at anew, after a class was marked. */
export function forgetKinds(): void {
	kinds = new WeakMap()
}

/**
 * Puts the tracked methods between a subclass and its built-in base. An override then runs with the
 * proxy as `this`, and its `super.set(…)` notifies where the built-in method would refuse a proxy.
 */
function insertLayer(prototype: object, base: object, methods: Map<PropertyKey, Method>): void {
	const layer = Object.create(base)
	for (const [key, method] of methods)
		Object.defineProperty(layer, key, {
			configurable: true,
			...(key === 'size' ? { get: method } : { value: method, writable: true }),
		})
	layers.add(layer)
	Reflect.setPrototypeOf(prototype, layer)
}

const NOT_INHERITED = {
	methods: undefined,
	accessors: undefined,
	extras: undefined,
	startsEffects: false,
}

function hasMethod(prototype: object): boolean {
	return Reflect.ownKeys(prototype).some(
		(key) => typeof ownDescriptor(prototype, key)?.value === 'function',
	)
}

function describeKind(prototype: object): Kind {
	const inherited = kindOf(Object.getPrototypeOf(prototype))
	const kind: Kind = { ...inherited, ...NOT_INHERITED }
	const type = ownDescriptor(prototype, 'constructor')?.value
	const source = typeof type === 'function' ? Function.prototype.toString.call(type) : ''
	if (isNativeSource(source) && type.prototype === prototype) {
		// By name, so that the built-ins of another realm count. Any other has internal slots.
		const [Record, standIns] = BUILT_INS[type.name.replace(/^Weak/, '')] ?? []
		kind.Record = Record
		kind.base = prototype as Kind['base']
		kind.methods = standIns && trackedMethods(kind.base, standIns())
	} else {
		if (inherited.methods && !layers.has(prototype))
			insertLayer(prototype, inherited.base, inherited.methods)
		if (type === Source || hasPlatformTag(prototype)) kind.Record = undefined
		kind.isInstance ||= hasMethod(prototype)
		if (wrapperPrototypes.has(prototype)) {
			kind.isDecorated = true
			// Its source is the library's own, but another decorator may have added to it.
			readClass(kind, '', prototype)
		} else if (source) {
			kind.written = prototype
			readClass(kind, source, prototype)
		}
	}
	kindMarks.get(prototype)?.(kind)
	return kind
}

const bare: Kind = {
	Record: ObjectRecord,
	base: {},
	methods: undefined,
	accessors: undefined,
	extras: undefined,
	isClass: false,
	isInstance: false,
	isDecorated: false,
	written: undefined,
	hasPrivate: false,
	usesPrivate: false,
	capturesThis: false,
	makesClosures: false,
	assigned: [],
	catchesLateFields: false,
	startsEffects: false,
	rawKeys: undefined,
	adopt,
}

export function kindOf(prototype: object | null): Kind {
	if (!prototype) return bare
	let kind = kinds.get(prototype)
	if (!kind) {
		kind = describeKind(unwrap(prototype))
		kinds.set(prototype, kind)
	}
	return kind
}

/** None for an object that refuses to be looked at: a window of another origin, a revoked proxy. */
export function kindOfObject(raw: object): Kind | undefined {
	let prototype: object | null
	try {
		prototype = Object.getPrototypeOf(raw)
		// Such a window claims to have no prototype, and throws when asked for a property.
		if (!prototype) Object.hasOwn(raw, 'constructor')
	} catch {
		return undefined
	}
	return kindOf(prototype)
}

/** The kind of an object that has no record yet, unless `reactive` would leave it raw. */
function reactiveKindOf(raw: object): Kind | undefined {
	const kind = kindOfObject(raw)
	return kind?.Record && !kind.hasPrivate && !isKeptRaw(raw) ? kind : undefined
}

/** True if `reactiveOptions.instances` has such objects stay raw when they are found in state. */
export function isLeftOut({ isInstance, isDecorated }: Kind): boolean {
	if (!isInstance || isDecorated) return false
	const { instances = 'all' } = reactiveOptions
	if (instances !== 'all' && instances !== 'decorated')
		throw new TypeError("reactiveOptions.instances must be 'all' or 'decorated'")
	return instances === 'decorated'
}

/** Makes the record of an object, unless it is to stay raw. It is `asked` for if given to `reactive`. */
export function adopt(raw: object, asked?: boolean): StateRecord | undefined {
	const kind = reactiveKindOf(raw)
	if (!kind?.Record || (!asked && isLeftOut(kind))) return undefined
	// Lowered private members are a guess, and tracking the instance itself is safe whatever is true.
	return kind.usesPrivate ? trackInPlace(raw, kind, true) : new kind.Record(raw, kind)
}

/** The record of a raw object or a proxy, made if need be; none for what is left raw. */
export function toRecord(value: unknown): StateRecord | undefined {
	return findRecord<StateRecord>(value) ?? (isObject(value) ? adopt(value) : undefined)
}

/** True for whatever `reactive` leaves raw: primitives, functions, host objects, marked objects… */
export function isNonReactive(value: unknown): boolean {
	return !isObject(value) || !(findRecord(value) || reactiveKindOf(value))
}
