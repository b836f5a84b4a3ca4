import { expect, it } from 'vitest'
import { commonPrefix } from './common-prefix'

it('takes any number of arrays', () => {
	expect(commonPrefix([1, 2, 3], [1, 2, 3], [1, 2], [1, 2, 4])).toEqual([1, 2])
})
