import { renamed } from '../../../shared/constructors'
import { dropFieldsKey } from '../../../shared/raw-access'
import { reactiveOptions } from '../../graph/options'
import { kindOf } from '../kinds'
import { ObjectRecord } from '../objects'
import { isKeptRaw } from '../raw'
import { findRecord } from '../registry'
import { convertFields, type Fields } from './fields'

type Class = new (...args: never[]) => object

/** On a `@reactive` class, and so on its subclasses: the prototype of the nearest such class. */
const DECORATED = /* @__PURE__ */ Symbol()
type Decorated = Class & { [DECORATED]?: object }

const warned = /* @__PURE__ */ new WeakSet<object>()

export function warnOnce(prototype: object, message: string): void {
	if (warned.has(prototype)) return
	warned.add(prototype)
	reactiveOptions.warn(`[reactive] ${message}`)
}

/** Inherits nothing, yet unlike a null-prototype object keeps the engine's fast layout. */
const NO_FIELDS = /* @__PURE__ */ Object.create(null)

/** Makes a freshly constructed instance reactive, and returns what `new` is to give. */
function activate(instance: object, type: Decorated): object {
	const record = findRecord<ObjectRecord>(instance)
	if (record && record.raw !== instance) return instance
	const kind = kindOf(Object.getPrototypeOf(instance))
	if (!kind.Record || isKeptRaw(instance)) return instance
	const decorated = type[DECORATED] ?? type.prototype
	const usesPrivate = kind.usesPrivate && kindOf(decorated).usesPrivate
	// A subclass that keeps the name is another decorator's wrapper.
	if (usesPrivate && decorated.constructor.name !== type.name)
		warnOnce(
			type.prototype,
			`${decorated.constructor.name} has been inherited by ${type.name}, which is not reactive: add @reactive to it, or extend ReactiveBase`,
		)
	let fields = record?.extras.fields
	// The proxy alone will do if nothing else can reach the instance.
	if (usesPrivate || kind.capturesThis) {
		// A new store each time, which is how `@computed` knows that more fields are tracked.
		fields = Object.create(NO_FIELDS, (fields && Object.getOwnPropertyDescriptors(fields)) as never)
		// Ahead of the record's stamp, which would be the last property and cannot be deleted.
		convertFields(instance, kind, fields as Fields)
	}
	const active = record ?? new kind.Record(instance, kind, usesPrivate)
	if (fields) active.ownExtras().fields = fields
	return active.proxy
}

/** One copy per instance, since Node tells a cycle by identity. */
const printed = /* @__PURE__ */ new WeakMap<object, Fields>()

/** Has Node's `console.log` print the values of fields, and not their accessors. */
function inspect(this: object): object {
	const record = findRecord<ObjectRecord>(this)
	if (!record?.extras.fields || record.constructor !== ObjectRecord) return this
	const copy = printed.get(record) ?? Object.create(Object.getPrototypeOf(this))
	printed.set(record, copy)
	for (const key of Reflect.ownKeys(copy)) delete copy[key]
	return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...this }))
}

function dropFields(this: object): void {
	const record = findRecord<ObjectRecord>(this)
	if (record) record.ownExtras().fields = undefined
}

export function reactiveClass(Base: Class): Class {
	// Its source is searched like any other, so it must not name the instance.
	class Reactive extends Base {
		constructor(...args: never[]) {
			// biome-ignore lint/correctness/noConstructorReturn: `new` gives the proxy
			return activate(super(...args) as never, new.target)
		}
	}
	const { prototype } = Reactive
	const INSPECT = Symbol.for('nodejs.util.inspect.custom')
	if (!(INSPECT in prototype))
		Object.defineProperty(prototype, INSPECT, { value: inspect, writable: true })
	Object.defineProperty(prototype, dropFieldsKey, { value: dropFields })
	Object.defineProperty(Reactive, DECORATED, { value: prototype })
	Object.defineProperty(Reactive, 'length', { value: Base.length })
	return renamed(Reactive, Base.name)
}

/** A base for `@reactive` classes in which `this` is the proxy from `super()` on. */
export class ReactiveBase {
	constructor() {
		const kind = kindOf(new.target.prototype)
		// biome-ignore lint/correctness/noConstructorReturn: subclasses then build on the proxy
		if (DECORATED in new.target && kind.Record) return new kind.Record(this, kind).proxy
	}
}
