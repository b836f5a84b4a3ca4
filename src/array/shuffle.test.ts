import { expect, it } from 'vitest'
import { shuffle } from './shuffle'

it('shuffle gives each permutation for exactly one sequence of draws', () => {
	const outcomes = [0, 0.4, 0.9].flatMap((a) =>
		[0, 0.9].map((b) => {
			const draws = [b, a]
			return shuffle(Object.freeze([1, 2, 3]), () => draws.pop()).join('')
		}),
	)
	expect(outcomes.sort()).toEqual(['123', '132', '213', '231', '312', '321'])
	expect(shuffle([1, 2, 3]).sort()).toEqual([1, 2, 3])
})
