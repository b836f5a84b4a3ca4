import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { minBy } from './min-by'

it('skips what is missing', () => {
	expect(minBy(users, 'age').id).toEqual(2)
})

it('goes by the value of an object', () => {
	const rows = ['10', '9', '100', 'NaN'].map((text) => ({ price: { valueOf: () => text } }))
	expect(minBy(rows, 'price')).toBe(rows[1])
})
