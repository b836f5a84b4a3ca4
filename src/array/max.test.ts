import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { max } from './max'

it('skips what is missing', () => {
	expect(max(users, 'age')).toEqual(36)
	expect(max([NaN, 1, null, 2])).toEqual(2)
	expect(max([NaN])).toEqual(NaN)
})

it('goes by the value of an object', () => {
	const rows = ['10', '9', '100', 'NaN'].map((text) => ({ price: { valueOf: () => text } }))
	expect(max(rows, 'price')).toBe(rows[2].price)
})
