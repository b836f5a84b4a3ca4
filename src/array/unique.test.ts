import { expect, it } from 'vitest'
import { ids, users } from '../testing/samples'
import { unique } from './unique'

it('keeps the first of each key', () => {
	expect(ids(unique(users, 'role'))).toEqual([1, 2, 3])
})
