import { expect, it } from 'vitest'
import { only } from './only'

it('gives the item when there is exactly one', () => {
	expect(only([1])).toEqual(1)
	expect(only([])).toBeUndefined()
	expect(only([1, 2])).toBeUndefined()
})
