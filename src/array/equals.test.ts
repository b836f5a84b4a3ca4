import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { equals } from './equals'

it('gives a custom equals the item of the first array first', () => {
	const hasId = (user, id) => user.id === id
	expect(equals(users, [1, 2, 3, 4], hasId)).toBe(true)
})
