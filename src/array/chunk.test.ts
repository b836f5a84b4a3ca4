import { expect, it } from 'vitest'
import { chunk } from './chunk'

it('makes chunks of one by default', () => {
	expect(chunk([1, 2])).toEqual([[1], [2]])
})
