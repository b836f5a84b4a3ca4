import { expect, it } from 'vitest'
import { failOdd } from '../testing/samples'
import { filterAsync } from './filter-async'

it('filterAsync starts every call at once and keeps the order', async () => {
	const pending = []
	const result = filterAsync(
		[1, 2, 3],
		(n) => new Promise((done) => pending.push(() => done(n % 2))),
	)
	expect(pending.length).toBe(3)
	for (const settle of pending.reverse()) settle()
	expect(await result).toEqual([1, 3])
})

it('filterAsync rejects once when calls both reject and throw', async () => {
	const result = filterAsync([2, 1], (n) => (n === 2 ? Promise.reject(n) : failOdd(n)))
	await expect(result).rejects.toBeOneOf([1, 2])
})
