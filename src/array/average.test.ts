import { expect, it } from 'vitest'
import { average } from './average'

it('skips what is missing', () => {
	expect(average([1, null, 3])).toEqual(2)
})

it('answers for an empty array', () => {
	expect(average([])).toEqual(NaN)
})
