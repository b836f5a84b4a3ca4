import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { binarySearch } from './binary-search'

it('takes a comparator', () => {
	expect(binarySearch(users, 3, (user, id) => user.id - id)).toBe(2)
})
