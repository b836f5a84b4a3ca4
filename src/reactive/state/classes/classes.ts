import { isConstructor, renamed } from '../../../shared/constructors'
import { isObject } from '../../../shared/is-object'
import { noticeEffects } from '../../graph/made-effects'
import { kindOf } from '../kinds'
import { isKeptRaw, wrapperPrototypes } from '../raw'
import type { StateRecord } from '../record'
import { findRecord } from '../registry'
import { warnOfEarlyEffects } from './early-effects'
import { equip, trackInPlace } from './instances'
import { convertStaticInstances } from './statics'
import { warnOnce } from './warn'

type Class = new (...args: never[]) => object

/** On a `@reactive` class, and so on its subclasses: the prototype of the nearest such class. */
const DECORATED = /* @__PURE__ */ Symbol()
type Decorated = Class & { [DECORATED]?: object }

/** Makes a freshly constructed instance reactive, and returns what `new` is to give. */
function activate(instance: object, type: Decorated): object {
	const record = findRecord<StateRecord>(instance)
	if (record && record.raw !== instance) return instance
	const kind = kindOf(Object.getPrototypeOf(instance))
	if (!kind.Record || isKeptRaw(instance)) return instance
	const decorated = type[DECORATED] ?? type.prototype
	const usesPrivate = kind.usesPrivate && kindOf(decorated).usesPrivate
	// A subclass that keeps the name is another decorator's wrapper.
	if (usesPrivate && decorated.constructor.name !== type.name)
		warnOnce(
			decorated,
			`has been inherited by ${type.name}, which is not reactive: add @reactive to it, or extend ReactiveBase`,
		)
	// The proxy alone will do if nothing else can reach the instance.
	if (usesPrivate || kind.capturesThis) return trackInPlace(instance, kind, usesPrivate).proxy
	return (record ?? new kind.Record(instance, kind)).proxy
}

/** Runs a constructor that may start effects. A class is watched until it has started some. */
function construct(Base: Class, args: never[], type: Class): object {
	const kind = kindOf(type.prototype)
	const make = (): object => Reflect.construct(Base, args, type)
	if (kind.startsEffects || !kind.Record) return make()
	return noticeEffects(make, (effects, instance) => {
		kind.startsEffects = true
		warnOfEarlyEffects(instance, effects)
	})
}

function extendClass(Base: Class): Class {
	let capturesThis: boolean | undefined
	return class extends Base {
		constructor(...args: never[]) {
			capturesThis ??= kindOf(Base.prototype).capturesThis
			const instance = capturesThis ? construct(Base, args, new.target) : super(...args)
			// biome-ignore lint/correctness/noConstructorReturn: `new` gives the proxy
			return activate(instance as object, new.target)
		}
	}
}

/** A class lowered to a function is called by its subclasses with no `new`, which a class would refuse. */
function extendFunction(Base: Class): Class {
	function Reactive(this: object, ...args: never[]): unknown {
		const type = new.target as unknown as Class | undefined
		if (type) return activate(construct(Base, args, type), type)
		const result = Reflect.apply(Base, this, args)
		if (!(this instanceof Reactive)) return result
		return activate(isObject(result) ? result : this, (this as object).constructor as Class)
	}
	Object.setPrototypeOf(Reactive.prototype, Base.prototype)
	return Object.setPrototypeOf(Reactive, Base)
}

export function reactiveClass(Base: Class): Class {
	const Reactive = (isConstructor(Base) ? extendClass : extendFunction)(Base)
	const { prototype } = Reactive
	wrapperPrototypes.add(prototype)
	equip(prototype)
	Object.defineProperty(Reactive, DECORATED, { value: prototype })
	Object.defineProperty(Reactive, 'length', { value: Base.length })
	renamed(Reactive, Base.name)
	convertStaticInstances(Base, (instance, heldDeeper) => {
		Reflect.setPrototypeOf(instance, prototype)
		const kind = kindOf(prototype)
		return isKeptRaw(instance)
			? instance
			: trackInPlace(instance, kind, heldDeeper || kind.usesPrivate).proxy
	})
	return Reactive
}

/** A base for `@reactive` classes in which `this` is the proxy from `super()` on. */
export class ReactiveBase {
	constructor() {
		const kind = kindOf(new.target.prototype)
		// biome-ignore lint/correctness/noConstructorReturn: subclasses then build on the proxy
		if (DECORATED in new.target && kind.Record) return new kind.Record(this, kind).proxy
	}
}
