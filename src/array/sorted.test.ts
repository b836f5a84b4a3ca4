import { expect, it } from 'vitest'
import { naturalCompare } from './natural-compare'
import { sorted } from './sorted'

it('orders by value, or by a comparator', () => {
	expect(sorted([10, 9, 1])).toEqual([1, 9, 10])
	expect(sorted(['a10', 'a2'], naturalCompare)).toEqual(['a2', 'a10'])
})
