import { isObject } from '../shared/is-object'
import { checkArray } from './internal/check'
import { enumerableKeys, isRecord } from './internal/objects'

/** `T` with its arrays and objects read-only at every depth. */
export type Frozen<T> = T extends ((...args: never[]) => unknown) | Date | RegExp
	? T
	: T extends ReadonlyMap<infer K, infer V>
		? ReadonlyMap<K, Frozen<V>>
		: T extends ReadonlySet<infer V>
			? ReadonlySet<Frozen<V>>
			: T extends object
				? { readonly [K in keyof T]: Frozen<T[K]> }
				: T

/**
 * Freezes the array itself and the arrays and objects in it, the values of Maps and Sets included.
 * Built-ins that freezing cannot protect (Map, Set, Date, typed arrays) stay as they are.
 * @example const levels = freezeDeep([{ name: 'low' }])
 */
export function freezeDeep<A extends readonly unknown[]>(array: A): Frozen<A>
export function freezeDeep(array: readonly unknown[]): unknown {
	checkArray('freezeDeep', array)
	const reached = new Set<object>([array])
	const reach = (value: unknown): void => {
		if (isObject(value)) reached.add(value)
	}
	for (const value of reached) {
		if (value instanceof Map || value instanceof Set) value.forEach(reach)
		else if (Array.isArray(value)) {
			value.forEach(reach)
			Object.freeze(value)
		} else if (isRecord(value)) {
			for (const key of enumerableKeys(value)) reach(value[key])
			Object.freeze(value)
		}
	}
	return array
}
