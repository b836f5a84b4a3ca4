import { expect, it } from 'vitest'
import { repeat } from './repeat'

it('repeats the items', () => {
	expect(repeat([1, 2], 2)).toEqual([1, 2, 1, 2])
	expect(repeat([], 2 ** 50)).toEqual([])
})
