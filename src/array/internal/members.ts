// The two passes that every set-like function is made of. They use a `NumberIndex` for numbers and
// a `Set` otherwise, each in a loop of its own: a loop that saw both could inline neither.

import { NumberIndex } from './number-index'

function areNumbers(values: readonly unknown[]): values is readonly number[] {
	for (let i = 0; i < values.length; i++) if (typeof values[i] !== 'number') return false
	return true
}

/** The first item for each distinct key, `keys[i]` being the key of `items[i]`. */
export function distinct<T>(items: readonly T[], keys: readonly unknown[] = items): T[] {
	if (areNumbers(keys)) {
		const index = new NumberIndex(keys)
		const kept = items.slice()
		let count = 0
		for (let i = 0; i < keys.length; i++) if (index.add(i)) kept[count++] = items[i]
		kept.length = count
		return kept
	}
	if (keys === items) return [...new Set(items)]
	const seen = new Set<unknown>()
	const kept: T[] = []
	for (let i = 0; i < keys.length; i++) {
		if (seen.add(keys[i]).size > kept.length) kept.push(items[i])
	}
	return kept
}

/** Keeps the items that are among `values`: all of them, or each `once`; or those that are not. */
export function sift<T>(
	items: readonly T[],
	values: readonly unknown[],
	keep: 'members' | 'once' | 'strangers',
): T[] {
	const once = keep === 'once'
	const wanted = keep !== 'strangers'
	// Compacting a copy is cheaper than growing an empty array.
	const kept = items.slice()
	let count = 0
	if (areNumbers(values)) {
		const index = new NumberIndex(values)
		for (let i = 0; i < values.length; i++) index.add(i)
		for (let i = 0; i < kept.length; i++) {
			const item = kept[i]
			if (once ? index.delete(item) : index.has(item) === wanted) kept[count++] = item
		}
	} else {
		const set = new Set(values)
		for (let i = 0; i < kept.length; i++) {
			const item = kept[i]
			if (once ? set.delete(item) : set.has(item) === wanted) kept[count++] = item
		}
	}
	kept.length = count
	return kept
}
