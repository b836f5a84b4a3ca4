import { expect, it } from 'vitest'
import { arrayify } from './arrayify'

it('arrayify keeps arrays, copies collections and wraps the rest', () => {
	const array = [1]
	expect(arrayify(array)).toBe(array)
	expect(arrayify(undefined)).toEqual([])
	expect(arrayify(new Set([1, 2]))).toEqual([1, 2])
	expect(arrayify({ length: 2, 0: 'a', 1: 'b' })).toEqual(['a', 'b'])
	expect(arrayify({ length: 0 })).toEqual([])
	for (const value of [null, 'ab', 0, (a) => a, {}, { length: 2, width: 3 }, Object('ab')]) {
		expect(arrayify(value)).toEqual([value])
	}
})

it('wraps a record whose length is 0', () => {
	const rope = { name: 'rope', length: 0 }
	expect(arrayify(rope)).toEqual([rope])
})
