import { decorator } from '../../decorator'
import { reactiveClass, warnOnce } from './classes'
import { kindOf, toRecord } from './kinds'
import { isObject } from './registry'

export function toReactive<T>(value: T): T {
	return (toRecord(value)?.proxy as T) ?? value
}

/**
 * Gives the reactive form of an object, array, Map or Set: deep, lazy, and the same each time. On a
 * class, makes every instance reactive.
 */
export const reactive = /* @__PURE__ */ decorator({
	class: reactiveClass,
	default<T>(value: T): T {
		const record = toRecord(value)
		if (record) return record.proxy as T
		const prototype = isObject(value) ? Object.getPrototypeOf(value) : null
		const kind = kindOf(prototype)
		if (kind.Record && kind.usesPrivate)
			warnOnce(
				prototype,
				`${prototype.constructor.name} has private members, so it is left raw: add @reactive to the class`,
			)
		return value
	},
})
