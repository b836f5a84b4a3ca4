import { expect, it } from 'vitest'
import { compare } from './compare'

it('compare ranks every kind of value', () => {
	const ascending = [
		-Infinity,
		1,
		2n,
		new Date(3),
		10,
		'',
		'B',
		'a',
		false,
		true,
		[],
		[1],
		[1, 0],
		[2],
		[[1]],
		{},
		NaN,
		null,
		undefined,
	]
	for (const [i, x] of ascending.entries()) {
		for (const [j, y] of ascending.entries()) expect(compare(x, y)).toBe(Math.sign(i - j))
	}
	expect([compare(0, -0), compare(new Date(NaN), NaN)]).toEqual([0, 0])
})
