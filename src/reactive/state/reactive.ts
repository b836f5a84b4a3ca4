import { decorator } from '../../decorator'
import { isObject } from '../../shared/is-object'
import { reactiveClass } from './classes/classes'
import { warnOnce } from './classes/warn'
import { adopt, kindOfObject } from './kinds'
import { findRecord } from './registry'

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
		const record = findRecord(value) ?? adopt(value, true)
		if (record) return record.proxy
		const kind = kindOfObject(value)
		if (kind?.Record && kind.hasPrivate)
			warnOnce(
				Object.getPrototypeOf(value),
				'has private members, so it is not reactive: add @reactive to it',
			)
		return value
	},
}) as Reactive
