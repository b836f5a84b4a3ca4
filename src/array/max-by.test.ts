import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { maxBy } from './max-by'

it('skips what is missing', () => {
	expect(maxBy(users, (user) => user.role).id).toEqual(3)
})

it('answers for an empty array', () => {
	expect(maxBy([], 'a')).toEqual(undefined)
})

it('goes by the value of an object', () => {
	const rows = ['10', '9', '100', 'NaN'].map((text) => ({ price: { valueOf: () => text } }))
	expect(maxBy(rows, 'price')).toBe(rows[2])
})
