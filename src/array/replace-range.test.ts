import { expect, it } from 'vitest'
import { replaceRange } from './replace-range'

it.each([0, 3, 25_000, Infinity])('keeps the tail when very many items replace %d', (count) => {
	const array = Array.from({ length: 30_000 }, (_, i) => i)
	const items = Array.from({ length: 400_001 }, (_, i) => -i)
	const expected = [0, 1].concat(items, array.slice(2 + count)).join()
	expect(replaceRange(array, 2, count, items).length).toBe(Math.min(count, 29_998))
	expect(array.join() === expected).toBe(true)
})
