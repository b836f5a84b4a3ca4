import { expect, it, vi } from 'vitest'
import { findAsync } from './find-async'

it('findAsync waits for each call and stops at a match', async () => {
	const fn = vi.fn(async (n) => n === 2)
	const result = findAsync([1, 2, 3], fn)
	expect(fn).toHaveBeenCalledTimes(1)
	expect(await result).toBe(2)
	expect(fn).toHaveBeenCalledTimes(2)
	expect(await findAsync([1], fn)).toBeUndefined()
})
