import { expect, it } from 'vitest'
import { uniqueWith } from './unique-with'

it('keeps the first of equal items', () => {
	expect(uniqueWith([1, 1.2, 2], (a, b) => b - a < 0.5)).toEqual([1, 2])
})
