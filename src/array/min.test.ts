import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { min } from './min'

it('skips what is missing', () => {
	expect(min(users, 'age')).toEqual(20)
})

it('answers for an empty array', () => {
	expect(min([])).toEqual(undefined)
})

it('goes by the value of an object', () => {
	const rows = ['10', '9', '100', 'NaN'].map((text) => ({ price: { valueOf: () => text } }))
	expect(min(rows, 'price')).toBe(rows[1].price)
})
