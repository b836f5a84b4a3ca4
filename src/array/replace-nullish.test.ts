import { expect, it } from 'vitest'
import { sparse } from '../testing/samples'
import { replaceNullish } from './replace-nullish'

it('replaces by a value, an array or a function', () => {
	const values = sparse().concat(0, '')
	expect(replaceNullish(values, 9)).toEqual([1, 9, 9, 9, 0, ''])
	expect(replaceNullish(sparse(), [5, 6, 7, 8])).toEqual([1, 6, 7, 8])
	expect(replaceNullish(sparse(), (value, i) => `${value}${i}`)).toEqual([
		1,
		'undefined1',
		'undefined2',
		'null3',
	])
})
