import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { removeFirst } from './remove-first'

it('gives a custom equals the item of the first array first', () => {
	const hasId = (user, id) => user.id === id
	expect(removeFirst([...users], 2, hasId)).toBe(true)
})
