import { expect, it } from 'vitest'
import { first } from './first'

it('gives the first item, if any', () => {
	expect(first([1, 2])).toEqual(1)
	expect(first([])).toBeUndefined()
})
