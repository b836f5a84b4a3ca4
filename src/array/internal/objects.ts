import { isObject } from '../../shared/is-object'

export type Properties = Record<PropertyKey, unknown>

/** An object literal or a null-prototype object, from any realm. */
export function isPlainObject(value: unknown): value is Properties {
	if (!isObject(value)) return false
	const prototype: unknown = Object.getPrototypeOf(value)
	if (prototype === Object.prototype || prototype === null) return true
	return Object.getPrototypeOf(prototype) === null
}

/** A plain object or a class instance, as opposed to a built-in that hides its content. */
export function isRecord(value: unknown): value is Properties {
	return isPlainObject(value) || Object.prototype.toString.call(value) === '[object Object]'
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
	return Object.prototype.propertyIsEnumerable.call(object, key)
}

/** The keys that spreading the object copies. */
export function enumerableKeys(object: object): (string | symbol)[] {
	const keys: (string | symbol)[] = Object.keys(object)
	for (const symbol of Object.getOwnPropertySymbols(object)) {
		if (isEnumerable(object, symbol)) keys.push(symbol)
	}
	return keys
}

/** Creates an own property, even one called `__proto__`. */
export function setOwn(object: Properties, key: PropertyKey, value: unknown): void {
	if (key in Object.prototype) {
		Object.defineProperty(object, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true,
		})
	} else object[key] = value
}
