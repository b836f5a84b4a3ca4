import { compare } from '../../shared/compare'

/** Runs this short are sorted by insertion before any merging. */
const RUN = 4

/**
 * Stably sorts positions by the keys found at them; `sign` is -1 for a descending order. It may
 * reuse `positions`. The native sort spends most of its time calling out to its comparator,
 * whereas here `compare` is inlined.
 */
function sortPositions(positions: number[], keys: readonly unknown[], sign: number): number[] {
	const { length } = positions
	for (let i = 1; i < length; i++) {
		const position = positions[i]
		let to = i
		for (; to % RUN > 0 && compare(keys[positions[to - 1]], keys[position]) === sign; to--) {
			positions[to] = positions[to - 1]
		}
		positions[to] = position
	}
	let source = positions
	let target = positions.slice()
	for (let width = RUN; width < length; width *= 2) {
		for (let start = 0; start < length; start += 2 * width) {
			const middle = Math.min(start + width, length)
			const end = Math.min(middle + width, length)
			let left = start
			let right = middle
			let to = start
			// Two runs that are in order already need no more comparing.
			if (middle < end && compare(keys[source[middle - 1]], keys[source[middle]]) === sign) {
				while (left < middle && right < end) {
					const rightFirst = compare(keys[source[left]], keys[source[right]]) === sign
					target[to++] = source[rightFirst ? right++ : left++]
				}
			}
			while (left < middle) target[to++] = source[left++]
			while (right < end) target[to++] = source[right++]
		}
		;[source, target] = [target, source]
	}
	return source
}

/** Keys for `sortPositions`, one for each item, and their direction. */
export interface Criterion {
	readonly keys: readonly unknown[]
	readonly sign: number
}

/** A stably sorted copy. Each criterion breaks the ties of those before it. */
export function sortByKeys<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
	let positions = Array<number>(items.length)
	for (let i = 0; i < positions.length; i++) positions[i] = i
	// Each pass is stable, so sorting by the last key first leaves it to break the others' ties.
	for (let i = criteria.length - 1; i >= 0; i--) {
		positions = sortPositions(positions, criteria[i].keys, criteria[i].sign)
	}
	const result = Array<T>(items.length)
	for (let i = 0; i < result.length; i++) result[i] = items[positions[i]]
	return result
}
