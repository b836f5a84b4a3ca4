import { expect, it, vi } from 'vitest'
import * as A from '.'

const failOdd = (n) => {
	if (n % 2) throw n
	return n * 10
}

function thrownBy(fn) {
	try {
		fn()
	} catch (error) {
		return error
	}
	expect.unreachable()
}

it('each stops at false alone, and returns the array', () => {
	const array = [0, null, false, 1]
	const fn = vi.fn((item) => item)
	expect(A.each(array, fn)).toBe(array)
	expect(fn.mock.calls).toEqual([
		[0, 0],
		[null, 1],
		[false, 2],
	])
})

it.each([
	['forEachAggregated', A.forEachAggregated],
	['mapAggregated', A.mapAggregated],
])('%s runs all, then throws', (_, run) => {
	const fn = vi.fn(failOdd)
	expect(thrownBy(() => run([1, 2], fn))).toBe(1)
	expect(fn).toHaveBeenCalledTimes(2)
	const error = thrownBy(() => run([1, 2, 3], fn))
	expect(error).toBeInstanceOf(AggregateError)
	expect(error.errors).toEqual([1, 3])
})

it('mapAggregated maps, even as the array changes', () => {
	const array = [1, 2]
	expect(A.mapAggregated(array, (n) => array.shift() + n)).toEqual([2, 4])
})

it('forEither stops at the first success', () => {
	const fn = vi.fn(failOdd)
	expect(A.forEither([1, 2, 4], fn)).toBe(20)
	expect(fn).toHaveBeenCalledTimes(2)
	expect(A.forEither([], fn)).toBeUndefined()
	expect(thrownBy(() => A.forEither([1], fn))).toBe(1)
	expect(thrownBy(() => A.forEither([1, 3], fn)).errors).toEqual([1, 3])
})

it('filterAsync starts every call at once and keeps the order', async () => {
	const pending = []
	const result = A.filterAsync(
		[1, 2, 3],
		(n) => new Promise((done) => pending.push(() => done(n % 2))),
	)
	expect(pending.length).toBe(3)
	for (const settle of pending.reverse()) settle()
	expect(await result).toEqual([1, 3])
})

it('filterAsync rejects once when calls both reject and throw', async () => {
	const result = A.filterAsync([2, 1], (n) => (n === 2 ? Promise.reject(n) : failOdd(n)))
	await expect(result).rejects.toBeOneOf([1, 2])
})

it('findAsync waits for each call and stops at a match', async () => {
	const fn = vi.fn(async (n) => n === 2)
	const result = A.findAsync([1, 2, 3], fn)
	expect(fn).toHaveBeenCalledTimes(1)
	expect(await result).toBe(2)
	expect(fn).toHaveBeenCalledTimes(2)
	expect(await A.findAsync([1], fn)).toBeUndefined()
})
