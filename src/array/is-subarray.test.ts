import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { isSubarray } from './is-subarray'

it('gives a custom equals the item of the first array first', () => {
	const hasId = (user, id) => user.id === id
	expect(isSubarray([users[1], users[2]], [1, 2, 3], hasId)).toBe(true)
})
