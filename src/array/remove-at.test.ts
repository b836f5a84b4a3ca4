import { expect, it } from 'vitest'
import { removeAt } from './remove-at'

it('removeAt removes one item by default', () => {
	const array = [1, 2, 3]
	expect([removeAt(array, -2), array]).toEqual([[2], [1, 3]])
})
