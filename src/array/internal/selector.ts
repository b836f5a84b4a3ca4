import { checkArray, checkNoSecond } from './check'
import { isCallback, ownArguments } from './is-callback'
import type { Properties } from './objects'
import { indexable } from './tracking'

export type Reader = (value: unknown) => unknown

/** A selector as the implementations see it. */
export type AnySelector<T> = ((item: T) => unknown) | string

/** Reads one property. What all objects inherit (`constructor`, `__proto__`) is not their data. */
export function propertyReader(key: PropertyKey): Reader {
	if (key in Object.prototype) {
		return (value) =>
			value != null && Object.hasOwn(value, key) ? (value as Properties)[key] : undefined
	}
	return (value) => (value as Properties | null | undefined)?.[key]
}

/** A key may itself hold dots, as the columns of a CSV file do. The nested reading comes first. */
export function pathReader(path: string): Reader {
	const whole = propertyReader(path)
	if (!path.includes('.')) return whole
	const names = path.split('.')
	const steps = names.map(propertyReader)
	const search = dottedKeySearch(names)
	return (item) => {
		let value = item
		for (const step of steps) value = step(value)
		if (value !== undefined) return value
		value = whole(item)
		return value === undefined && names.length > 2 ? search(item) : value
	}
}

/** Keeps the search linear in the length of the path. */
const MAX_NAMES_IN_KEY = 16

/** Tries each way to join neighbouring names into keys, as far as the item has such keys. */
function dottedKeySearch(names: readonly string[]): Reader {
	// For each name that has been reached: readers of the keys that start with it, shortest first.
	const readers: Reader[][] = []
	const readersFrom = (start: number): Reader[] =>
		names
			.slice(start, start + MAX_NAMES_IN_KEY)
			.map((_, i, run) => propertyReader(run.slice(0, i + 1).join('.')))
	return (item) => {
		const reached: [value: unknown, namesUsed: number][] = [[item, 0]]
		for (const [value, used] of reached) {
			if (used === names.length) return value
			readers[used] ??= readersFrom(used)
			for (const [i, read] of readers[used].entries()) {
				const next = read(value)
				if (next !== undefined) reached.push([next, used + i + 1])
			}
		}
	}
}

export function toSelector<T>(caller: string, by: unknown): (item: T) => unknown {
	if (typeof by === 'function') return by as (item: T) => unknown
	if (typeof by === 'string') return pathReader(by)
	throw new TypeError(`${caller}: by must be a function or a path`)
}

/** What `by` selects from each item, in order. */
export function selectAll<T>(caller: string, items: readonly T[], by: unknown): unknown[] {
	const select = toSelector<T>(caller, by)
	const selected = Array<unknown>(items.length)
	for (let i = 0; i < selected.length; i++) selected[i] = select(items[i])
	return selected
}

/** The items, or what an optional `by` selects from them. `extra` is any argument after `by`. */
export function valuesOf(
	caller: string,
	array: readonly unknown[],
	by: unknown,
	extra: unknown,
): readonly unknown[] {
	checkArray(caller, array)
	const items = indexable(array)
	if (isCallback(array, by, extra)) return items
	checkNoSecond(caller, extra, 'by')
	return by === undefined ? items : selectAll(caller, items, by)
}

/** Paths may be given one by one, or in arrays. */
export function toPaths(caller: string, paths: unknown, more: readonly unknown[]): string[] {
	const others = ownArguments(paths, more).filter((each) => each !== undefined)
	const list = [paths, ...others].flatMap((each): unknown[] =>
		Array.isArray(each) ? [...each] : [each],
	)
	if (list.every((path): path is string => typeof path === 'string')) return list
	throw new TypeError(`${caller}: paths must be a string or an array of strings`)
}
