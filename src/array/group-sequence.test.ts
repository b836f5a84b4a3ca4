import { expect, it } from 'vitest'
import { groupSequence } from './group-sequence'

it('splits into runs', () => {
	expect(groupSequence([1, 2, 3, 5, 6, 9], (a, b) => b === a + 1)).toEqual([[1, 2, 3], [5, 6], [9]])
})
