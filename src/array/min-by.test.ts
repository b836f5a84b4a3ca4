import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { minBy } from './min-by'

it('skips what is missing', () => {
	expect(minBy(users, 'age').id).toEqual(2)
})
