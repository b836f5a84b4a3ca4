import { isObject } from '../shared/is-object'
import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'
import { enumerableKeys, isPlainObject, type Properties } from './internal/objects'

/**
 * Copies the array and the arrays, plain objects, Maps, Sets and Dates in it, down to `depth`
 * levels below it. Cycles and shared references are kept. Other objects are not copied.
 * @example cloneDeep([{ tags: ['a'] }])
 */
export function cloneDeep<T>(array: readonly T[], depth?: number): T[]
export function cloneDeep<T>(array: readonly T[], depth = Infinity, list?: unknown): T[] {
	if (isCallback(array, depth, list)) return cloneDeep(array)
	checkArray('cloneDeep', array)
	checkCount('cloneDeep', depth, 'depth')
	const copies = new Map<object, object>()
	// Copies that still hold the objects of their source.
	let unfinished: object[] = []
	const copyOf = (value: object): object => {
		const known = copies.get(value)
		if (known) return known
		const copy = shallowCopy(value)
		if (!copy) return value
		copies.set(value, copy)
		unfinished.push(copy)
		return copy
	}
	const result = copyOf(array) as T[]
	// Level by level, so that a shared object is met at its shallowest.
	for (let level = 0; level < depth && unfinished.length > 0; level++) {
		const current = unfinished
		unfinished = []
		for (const copy of current) replaceObjects(copy, copyOf)
	}
	return result
}

/** `undefined` for a kind of object that is not copied. */
function shallowCopy(value: object): object | undefined {
	if (Array.isArray(value)) {
		// Both keep holes, but `slice` would call the constructor of a subclass.
		return value.constructor === Array ? value.slice() : ([] as unknown[]).concat(value)
	}
	const prototype: object | null = Object.getPrototypeOf(value)
	if (prototype === Object.prototype) return { ...value }
	if (isPlainObject(value)) return Object.setPrototypeOf({ ...value }, prototype)
	if (prototype === Map.prototype) return new Map(value as Map<unknown, unknown>)
	if (prototype === Set.prototype) return new Set(value as Set<unknown>)
	if (prototype === Date.prototype) return Object.assign(new Date(value as Date), value)
}

function replaceObjects(copy: object, copyOf: (value: object) => object): void {
	if (Array.isArray(copy)) {
		for (let i = 0; i < copy.length; i++) if (isObject(copy[i])) copy[i] = copyOf(copy[i])
	} else if (copy instanceof Map) {
		for (const [key, value] of copy) if (isObject(value)) copy.set(key, copyOf(value))
	} else if (copy instanceof Set) {
		const members = [...copy]
		copy.clear()
		for (const member of members) copy.add(isObject(member) ? copyOf(member) : member)
	} else {
		// Each key is already the copy's own, so assigning to `__proto__` is safe.
		const properties = copy as Properties
		for (const key of enumerableKeys(copy)) {
			const value = properties[key]
			if (isObject(value)) properties[key] = copyOf(value)
		}
	}
}
