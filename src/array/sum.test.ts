import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { sum } from './sum'

it('skips what is missing', () => {
	expect(sum(users, 'age')).toEqual(76)
	expect(sum([1, NaN])).toEqual(NaN)
})

it('answers for an empty array', () => {
	expect(sum([])).toEqual(0)
})

it('reads a key that holds a dot', () => {
	expect(sum([{ 'unit.price': 5 }, { unit: { price: 2 } }], 'unit.price')).toBe(7)
	expect(sum([{ 'unit.price': 5, unit: { price: 2 } }], 'unit.price')).toBe(2)
})
