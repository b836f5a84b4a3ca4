import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { min } from './min'

it('skips what is missing', () => {
	expect(min(users, 'age')).toEqual(20)
})

it('answers for an empty array', () => {
	expect(min([])).toEqual(undefined)
})
