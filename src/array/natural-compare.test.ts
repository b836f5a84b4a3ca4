import { expect, it } from 'vitest'
import { naturalCompare } from './natural-compare'

it('naturalCompare orders digit runs by value', () => {
	const ascending = [
		'',
		'0',
		'00',
		'1',
		'B',
		'a',
		'a02',
		'a2',
		'a2b',
		'a10',
		'a99999999999999999998',
		'a99999999999999999999',
		'ab',
	]
	for (const [i, x] of ascending.entries()) {
		for (const [j, y] of ascending.entries()) expect(naturalCompare(x, y)).toBe(Math.sign(i - j))
	}
	expect(naturalCompare('B', 'a', { ignoreCase: true })).toBe(1)
	expect(naturalCompare('A1', 'a1', { ignoreCase: true })).toBe(0)
})
