import { expect, it } from 'vitest'
import { last } from './last'

it('gives the last item, if any', () => {
	expect(last([1, 2])).toEqual(2)
	expect(last([])).toBeUndefined()
})

it('takes Infinity as a count', () => {
	expect(last([1, 2], Infinity)).toEqual([1, 2])
})
