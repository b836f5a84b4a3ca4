import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { binarySearch } from './binary-search'

it('takes a comparator', () => {
	expect(binarySearch(users, 3, (user, id) => user.id - id)).toBe(2)
})

it('does not take one object for another for want of an order', () => {
	const error = new TypeError(
		'binarySearch: value has no order of its own, so compare must be given',
	)
	expect(() => binarySearch([{ id: 1 }], { id: 99 })).toThrow(error)
	expect(() => binarySearch([[1, { id: 1 }]], [1, { id: 99 }])).toThrow(error)
	const dates = [new Date(1), new Date(2)]
	expect([2, 3].map((time) => binarySearch(dates, new Date(time)))).toEqual([1, -1])
})
