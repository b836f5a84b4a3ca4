import { expect, it } from 'vitest'
import { ids, users } from '../testing/samples'
import { unionBy } from './union-by'

it('keeps the first of each key', () => {
	expect(ids(unionBy('age', users.slice(3), users))).toEqual([4, 1, 3])
})
