import { expect, it, vi } from 'vitest'
import { failOdd, thrownBy } from '../testing/samples'
import { forEither } from './for-either'

it('forEither stops at the first success', () => {
	const fn = vi.fn(failOdd)
	expect(forEither([1, 2, 4], fn)).toBe(20)
	expect(fn).toHaveBeenCalledTimes(2)
	expect(forEither([], fn)).toBeUndefined()
	expect(thrownBy(() => forEither([1], fn))).toBe(1)
	expect(thrownBy(() => forEither([1, 3], fn)).errors).toEqual([1, 3])
})
