// Callbacks run before the first write, so one that throws leaves the array as it was.

import { checkArray } from './check'
import { batched } from './tracking'

/** How many items one native call is given: spreading many more overflows the stack. */
const MAX_SPREAD = 10_000

/** A splice moves the whole tail, so one change makes no more than this many that do. */
export const MAX_SPLICES = 32

/** Runs a change that may alter the length, as one batch. */
export function resize<R>(caller: string, array: unknown[], change: () => R): R {
	checkArray(caller, array)
	// A native splice would move some elements of such an array before it failed.
	if (!Object.isExtensible(array)) {
		throw new TypeError(`${caller}: array must not be frozen, sealed or non-extensible`)
	}
	return batched(array, change)
}

/** `splice` for any number of items, which must not be the array itself. */
export function splice<T>(array: T[], start: number, count: number, items: readonly T[]): T[] {
	if (items.length <= MAX_SPREAD) return array.splice(start, count, ...items)
	const removed = array.slice(start, start + count)
	// Each slice that lengthens the array would move the tail again, so for many it is taken off first.
	const end = start + removed.length
	const movesOften = items.length - removed.length > MAX_SPREAD * MAX_SPLICES
	const written = movesOften ? items.concat(array.splice(end)) : items
	for (let done = 0; done < written.length; done += MAX_SPREAD) {
		// Each slice overwrites as many old items as it brings, and the last removes those left.
		const left = Math.max(removed.length - done, 0)
		const isLast = done + MAX_SPREAD >= written.length
		const overwritten = isLast ? left : Math.min(left, MAX_SPREAD)
		array.splice(start + done, overwritten, ...written.slice(done, done + MAX_SPREAD))
	}
	return removed
}
