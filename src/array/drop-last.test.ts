import { expect, it } from 'vitest'
import { dropLast } from './drop-last'

it('drops one item by default', () => {
	expect(dropLast([1, 2, 3])).toEqual([1, 2])
})
