import { expect, it } from 'vitest'
import { valuesAt } from './values-at'

it('gives the item at each index', () => {
	expect(valuesAt([1, 2, 3], 0, -1, 3)).toEqual([1, 3, undefined])
})
