import { isObject } from '../shared/is-object'
import { checkArray, checkCount } from './internal/check'
import { isCallback } from './internal/is-callback'
import { enumerableKeys, isPlainObject, type Properties, setOwn } from './internal/objects'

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
	const unfilled: [source: object, copy: object, level: number][] = []
	const copyOf = (value: unknown, level: number): unknown => {
		if (!isObject(value) || level > depth) return value
		const known = copies.get(value)
		if (known) return known
		const copy = emptyLike(value)
		if (!copy) return value
		copies.set(value, copy)
		unfilled.push([value, copy, level])
		return copy
	}
	const result = copyOf(array, 0) as T[]
	// Breadth first, so that a shared object is met at its shallowest level.
	for (const [source, copy, level] of unfilled) {
		fill(copy, source, (value) => copyOf(value, level + 1))
	}
	return result
}

function emptyLike(value: object): object | undefined {
	if (Array.isArray(value)) return Array(value.length)
	const prototype: object | null = Object.getPrototypeOf(value)
	if (isPlainObject(value)) return Object.create(prototype)
	if (prototype === Map.prototype) return new Map()
	if (prototype === Set.prototype) return new Set()
	if (prototype === Date.prototype) return new Date(value as Date)
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
	if (Array.isArray(copy)) {
		;(source as unknown[]).forEach((item, i) => {
			copy[i] = copyOf(item)
		})
	} else if (source instanceof Map) {
		for (const [key, value] of source) (copy as Map<unknown, unknown>).set(key, copyOf(value))
	} else if (source instanceof Set) {
		for (const value of source) (copy as Set<unknown>).add(copyOf(value))
	} else {
		for (const key of enumerableKeys(source)) {
			setOwn(copy as Properties, key, copyOf((source as Properties)[key]))
		}
	}
}
