import { expect, it, vi } from 'vitest'
import { ids, users } from '../testing/samples'
import { sortBy } from './sort-by'

it('sortBy takes several keys, directions and ranks', () => {
	expect(ids(sortBy(users, 'age'))).toEqual([2, 4, 1, 3])
	expect(ids(sortBy(users, ['age', 'id'], 'desc'))).toEqual([3, 1, 4, 2])
	expect(ids(sortBy(users, ['role', 'age'], ['desc']))).toEqual([3, 2, 4, 1])
	expect(ids(sortBy(users, 'role', { ranks: ['owner', 'owner', 'guest'] }))).toEqual([3, 2, 1, 4])
	expect(ids(sortBy(users, []))).toEqual([1, 2, 3, 4])
})

it('sortBy selects each key once', () => {
	const by = vi.fn((n) => n)
	sortBy([3, 1, 2], by)
	expect(by.mock.calls).toEqual([[3], [1], [2]])
})
