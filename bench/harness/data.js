/** A seeded generator: `random(n)` is an integer from 0 to n - 1. */
export function createRandom(seed = 1) {
	let state = seed
	return (bound) => {
		state = (Math.imul(state, 1664525) + 1013904223) | 0
		return Math.floor(((state >>> 0) / 2 ** 32) * bound)
	}
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

export const makeRows = (count) =>
	times(count, (id) => ({ id, label: `row ${id % 100}`, value: id % 97, done: id % 3 === 0 }))

export const withCommas = (count) => count.toLocaleString('en-US')
