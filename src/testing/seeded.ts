export interface Random {
	/** A whole number from 0 up to, but not including, `limit`. */
	below(limit: number): number
	pick<T>(choices: readonly T[]): T
}

/** Random choices that are the same on every run. */
export function seeded(seed: number): Random {
	let state = seed
	const below = (limit: number): number => {
		state = (state + 0x9e3779b9) | 0
		let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
		mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
		return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit)
	}
	return { below, pick: (choices) => choices[below(choices.length)] }
}
