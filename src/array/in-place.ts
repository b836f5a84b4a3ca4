// Callbacks run before the first write, so one that throws leaves the array as it was.

import { checkArray, checkCount, checkFunction, toPosition } from './check'
import { type Equals, toEquals } from './equality'
import { type Query, toTest } from './matches'
import type { Guard } from './query'
import { batched, inOneForm } from './tracking'

/** How many items one native call is given: spreading many more overflows the stack. */
const MAX_SPREAD = 10_000

/** A splice moves the whole tail, so only this many are made to remove scattered items. */
const MAX_SPLICES = 32

/** Runs a change that may alter the length, as one batch. */
function resize<R>(caller: string, array: unknown[], change: () => R): R {
	checkArray(caller, array)
	// A native splice would move some elements of such an array before it failed.
	if (!Object.isExtensible(array)) {
		throw new TypeError(`${caller}: array must not be frozen, sealed or non-extensible`)
	}
	return batched(array, change)
}

/** `splice` for any number of items, which must not be the array itself. */
function splice<T>(array: T[], start: number, count: number, items: readonly T[]): T[] {
	if (items.length <= MAX_SPREAD) return array.splice(start, count, ...items)
	const removed = array.slice(start, start + count)
	for (let done = 0; done < items.length; done += MAX_SPREAD) {
		// Each slice overwrites as many old items as it brings, and the last removes those left.
		const left = Math.max(removed.length - done, 0)
		const isLast = done + MAX_SPREAD >= items.length
		const overwritten = isLast ? left : Math.min(left, MAX_SPREAD)
		array.splice(start + done, overwritten, ...items.slice(done, done + MAX_SPREAD))
	}
	return removed
}

/**
 * Empties the array and returns it.
 * @example clear(queue)
 */
export function clear<T>(array: T[]): T[] {
	resize('clear', array, () => {
		array.length = 0
	})
	return array
}

/**
 * Inserts the items before `index` and returns the array.
 * @example insertAt([1, 4], 1, [2, 3]) // [1, 2, 3, 4]
 */
export function insertAt<T>(array: T[], index: number, items: readonly T[]): T[] {
	resize('insertAt', array, () => {
		checkArray('insertAt', items, 'items')
		splice(array, toPosition('insertAt', index, 'index', array.length), 0, [...items])
	})
	return array
}

/**
 * Sets each element from `start` up to `end` to `fn(index)`, and returns the array.
 * @example fillWith(Array(3), (i) => i * 2) // [0, 2, 4]
 */
export function fillWith<T>(array: T[], fn: (index: number) => T, start = 0, end = Infinity): T[] {
	checkArray('fillWith', array)
	checkFunction('fillWith', fn)
	if (Object.isFrozen(array)) throw new TypeError('fillWith: array must not be frozen')
	batched(array, () => {
		const from = toPosition('fillWith', start, 'start', array.length)
		const to = toPosition('fillWith', end, 'end', array.length)
		const values: T[] = []
		for (let i = from; i < to; i++) values.push(fn(i))
		splice(array, from, values.length, values)
	})
	return array
}

/**
 * Removes `count` items from `index` on, and returns them.
 * @example removeAt(['a', 'b', 'c'], 1) // ['b']
 */
export function removeAt<T>(array: T[], index: number, count = 1): T[] {
	return resize('removeAt', array, () => {
		checkCount('removeAt', count, 'count')
		return array.splice(toPosition('removeAt', index, 'index', array.length), count)
	})
}

/**
 * Puts the items in place of `count` items from `start` on, and returns those.
 * @example replaceRange([1, 2, 3], 0, 2, [9]) // [1, 2]
 */
export function replaceRange<T>(
	array: T[],
	start: number,
	count: number,
	items: readonly T[],
): T[] {
	return resize('replaceRange', array, () => {
		checkCount('replaceRange', count, 'count')
		checkArray('replaceRange', items, 'items')
		return splice(array, toPosition('replaceRange', start, 'start', array.length), count, [
			...items,
		])
	})
}

/**
 * Removes the items that match, and returns them.
 * @example extract(tasks, { done: true })
 */
export function extract<T, S extends T>(array: T[], query: Guard<T, S>): S[]
export function extract<T>(array: T[], query: Query<T>): T[]
export function extract<T>(array: T[], query: unknown): T[] {
	return resize('extract', array, () => {
		const test = toTest('extract', query)
		const items = [...array]
		const matched = items.map((item) => Boolean(test(item)))
		const runs = runsOf(matched)
		if (runs.length <= MAX_SPLICES) {
			// Observers of a reactive array hear of the removed items alone.
			for (const [start, end] of runs.reverse()) array.splice(start, end - start)
		} else {
			const [start] = runs[0]
			const [, end] = runs[runs.length - 1]
			const kept = items.slice(start, end).filter((_, i) => !matched[start + i])
			splice(array, start, end - start, kept)
		}
		return items.filter((_, i) => matched[i])
	})
}

function runsOf(flags: readonly boolean[]): [start: number, end: number][] {
	const runs: [number, number][] = []
	for (let i = 0; i < flags.length; i++) {
		if (!flags[i]) continue
		const run = runs.at(-1)
		if (run?.[1] === i) run[1]++
		else runs.push([i, i + 1])
	}
	return runs
}

/**
 * Removes items from `index` on for as long as they match, puts `items` there, and returns the
 * removed ones.
 * @example spliceWhile(['a', 'b', '-c'], 0, /^\w/) // ['a', 'b']
 */
export function spliceWhile<T>(array: T[], index: number, query: Query<T>, ...items: T[]): T[] {
	return resize('spliceWhile', array, () => {
		const test = toTest('spliceWhile', query)
		const start = toPosition('spliceWhile', index, 'index', array.length)
		let end = start
		while (end < array.length && test(array[end])) end++
		return splice(array, start, end - start, items)
	})
}

/**
 * Removes the first item equal to `value`, and returns whether there was one.
 * @example removeFirst(listeners, listener)
 */
export function removeFirst<T>(array: T[], value: T, equals?: Equals<T>): boolean {
	return resize('removeFirst', array, () => {
		const same = toEquals('removeFirst', equals)
		// `indexOf` knows an object in its raw and reactive forms, but misses `NaN` and holes.
		const index =
			equals === undefined && typeof value === 'object'
				? array.indexOf(value)
				: array.findIndex((item) => same(item, value))
		if (index >= 0) array.splice(index, 1)
		return index >= 0
	})
}

/**
 * Appends each value that the array does not have yet, and returns the new length.
 * @example pushUnique([1, 2], 2, 3) // 3
 */
export function pushUnique<T>(array: T[], ...values: T[]): number {
	return resize('pushUnique', array, () => {
		const [held, offered] = inOneForm([array, values])
		const absent = new Set(offered)
		for (const item of held) if (absent.delete(item) && absent.size === 0) break
		for (const value of absent) array.push(value)
		return array.length
	})
}
