import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { containsAll } from './contains-all'

it('gives a custom equals the item of the first array first', () => {
	const hasId = (user, id) => user.id === id
	expect(containsAll(users, [4, 1], hasId)).toBe(true)
	expect(containsAll(users, [4, 5], hasId)).toBe(false)
})
