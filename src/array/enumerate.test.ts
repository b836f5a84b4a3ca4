import { expect, it } from 'vitest'
import { sparse } from '../testing/samples'
import { enumerate } from './enumerate'

it('counts from the start, holes included', () => {
	expect(enumerate(['a'])).toEqual([[0, 'a']])
	expect(enumerate(sparse(), 5)[1]).toEqual([6, undefined])
})
