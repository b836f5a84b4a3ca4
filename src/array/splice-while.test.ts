import { expect, it } from 'vitest'
import { spliceWhile } from './splice-while'

it('spliceWhile stops at the first mismatch, or at the end', () => {
	const array = ['x', 'a1', 'a2', 'y', 'a3']
	expect(spliceWhile(array, 1, /a/, 'z')).toEqual(['a1', 'a2'])
	expect(array).toEqual(['x', 'z', 'y', 'a3'])
	expect(spliceWhile(array, -1, () => true)).toEqual(['a3'])
})
