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

it('orders objects by their value, which it asks for once', () => {
	const convert = vi.fn(function () {
		return this.text
	})
	const rows = ['10', '9', '100', '-1'].map((text) => ({ price: { text, valueOf: convert } }))
	expect(sortBy(rows, 'price').map((row) => row.price.text)).toEqual(['-1', '9', '10', '100'])
	expect(convert).toHaveBeenCalledTimes(4)
})

it('takes a comparator as an order, and leaves its ties to the next key', () => {
	const { compare } = new Intl.Collator('en', { sensitivity: 'base' })
	expect(sortBy(['z', 'É', undefined, 'a', 'e'], (n) => n, compare)).toEqual([
		'a',
		'É',
		'e',
		'z',
		undefined,
	])
	const rows = ['b', 'A', 'a', 'B'].map((name, id) => ({ id, name }))
	expect(ids(sortBy(rows, ['name', 'id'], [compare, 'desc']))).toEqual([2, 1, 3, 0])
})

it('refuses a second key in the place of an order', () => {
	expect(() => sortBy(users, 'age', (user) => user.role)).toThrow(
		'sortBy: order must return a number',
	)
})

it('finds an equal date among the ranks', () => {
	const dates = (...times) => times.map((time) => new Date(time))
	expect(sortBy(dates(1, 2, 3), (date) => date, { ranks: dates(3, 1) })).toEqual(dates(3, 1, 2))
})
