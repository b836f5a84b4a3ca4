import { isObject } from '../../shared/is-object'
import { Source } from '../graph/node'
import { arrayStandIns } from './arrays/array-methods'
import { ArrayRecord } from './arrays/array-record'
import { isNativeSource, mayCaptureThis, usesPrivateMembers } from './classes/class-source'
import { CollectionRecord } from './collections/collections'
import { mapStandIns } from './collections/maps'
import { setStandIns } from './collections/sets'
import { ownDescriptor } from './descriptors'
import { type StandIns, trackedMethods } from './methods'
import { ObjectRecord } from './objects'
import { hasPlatformTag, isKeptRaw, kindMarks } from './raw'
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

function describeKind(prototype: object): Kind {
	const inherited = kindOf(Object.getPrototypeOf(prototype))
	const kind = { ...inherited, methods: undefined, accessors: undefined, extras: undefined } as Kind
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
		if (source) {
			kind.isClass = true
			kind.usesPrivate ||= usesPrivateMembers(source)
			kind.capturesThis ||= mayCaptureThis(source, prototype)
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
	usesPrivate: false,
	capturesThis: false,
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

/** The kind of an object that has no record yet, unless it is to stay raw. */
function reactiveKindOf(raw: object): Kind | undefined {
	const kind = kindOf(Object.getPrototypeOf(raw))
	return kind.Record && !kind.usesPrivate && !isKeptRaw(raw) ? kind : undefined
}

function adopt(raw: object): StateRecord | undefined {
	const kind = reactiveKindOf(raw)
	return kind?.Record && new kind.Record(raw, kind)
}

/** The record of a raw object or a proxy, made if need be; none for what is left raw. */
export function toRecord(value: unknown): StateRecord | undefined {
	return findRecord<StateRecord>(value) ?? (isObject(value) ? adopt(value) : undefined)
}

/** True for whatever `reactive` leaves raw: primitives, functions, host objects, marked objects… */
export function isNonReactive(value: unknown): boolean {
	return !isObject(value) || !(findRecord(value) || reactiveKindOf(value))
}
