import { toTest } from './internal/compile-query'
import { MAX_SPLICES, resize, splice } from './internal/in-place'
import type { Guard, Query } from './internal/query-types'

/**
 * Removes the items that match, and returns them.
 * @example extract(tasks, { done: true })
 */
export function extract<T, S extends T>(array: T[], query: Guard<T, S>): S[]
export function extract<T>(array: T[], query: Query<T>, ...more: Query<T>[]): T[]
export function extract<T>(array: T[], query: unknown, ...more: unknown[]): T[] {
	return resize('extract', array, () => {
		const test = toTest('extract', query, more)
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
