import { decorator } from '../../decorator'
import { isObject } from '../../shared/is-object'
import { reactiveClass, warnOnce } from './classes/classes'
import { kindOf, toRecord } from './kinds'

/**
 * One signature serves every use, so that `items.map(reactive)` keeps its types. The second
 * parameter admits a class decorator's context and a callback's index, and no other decoration.
 */
type Reactive = <T>(value: T, context?: ClassDecoratorContext | number) => T

/**
 * Gives the reactive form of an object, array, Map or Set: deep, lazy, and the same each time. On a
 * class, makes every instance reactive.
 */
export const reactive: Reactive = /* @__PURE__ */ decorator({
	class: reactiveClass,
	default(value: unknown): unknown {
		if (!isObject(value)) return value
		const record = toRecord(value)
		if (record) return record.proxy
		const prototype = Object.getPrototypeOf(value)
		const kind = kindOf(prototype)
		if (kind.Record && kind.usesPrivate)
			warnOnce(
				prototype,
				`${prototype.constructor.name} has private members, so it is not reactive: add @reactive to it`,
			)
		return value
	},
}) as Reactive
