import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { groupBy } from './group-by'

it('keeps keys in first-seen order', () => {
	expect([...groupBy(users, 'age').keys()]).toEqual([36, 20, undefined])
})
