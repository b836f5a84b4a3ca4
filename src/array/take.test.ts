import { expect, it } from 'vitest'
import { take } from './take'

it('takes Infinity as a count', () => {
	expect(take([1, 2, 3], Infinity, -2)).toEqual([2, 3])
})
