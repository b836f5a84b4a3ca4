import { expect, it, vi } from 'vitest'
import { each } from './each'

it('each stops at false alone, and returns the array', () => {
	const array = [0, null, false, 1]
	const fn = vi.fn((item) => item)
	expect(each(array, fn)).toBe(array)
	expect(fn.mock.calls).toEqual([
		[0, 0],
		[null, 1],
		[false, 2],
	])
})
