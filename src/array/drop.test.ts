import { expect, it } from 'vitest'
import { drop } from './drop'

it('drops one item by default', () => {
	expect(drop([1, 2, 3])).toEqual([2, 3])
})
