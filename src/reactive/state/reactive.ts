import { isConstructor } from '../../constructors'
import { decoratorFor } from '../../decoration'
import { reactiveClass, warnOnce } from './classes'
import { kindOf, toRecord } from './kinds'
import { isObject } from './registry'

/**
 * One signature serves every use, so that `items.map(reactive)` keeps its types. The second
 * parameter admits a class decorator's context and a callback's index, and no other decoration.
 */
type Reactive = <T>(value: T, context?: ClassDecoratorContext | number) => T

/**
 * Gives the reactive form of an object, array, Map or Set: deep, lazy, and the same each time. On a
 * class, makes every instance reactive.
 */
export const reactive: Reactive = /* @__PURE__ */ decoratorFor(
	'class',
	'',
	reactiveClass,
	(value, ...rest) => {
		if (!isObject(value)) return !rest.length && isConstructor(value) ? reactiveClass(value) : value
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
)
