import { expect, it } from 'vitest'
import * as A from '.'

it('clear, insertAt and fillWith return the array', () => {
	const array = [1, 2]
	expect(A.insertAt(array, 1, array)).toBe(array)
	expect(array).toEqual([1, 1, 2, 2])
	expect(A.fillWith(array, (i) => i * 10, 2)).toBe(array)
	expect(array).toEqual([1, 1, 20, 30])
	expect(A.clear(array)).toBe(array)
	expect(array).toEqual([])
})

it.each([
	['extract', (array, fn) => A.extract(array, fn)],
	['spliceWhile', (array, fn) => A.spliceWhile(array, 0, fn)],
	['fillWith', (array, fn) => A.fillWith(array, fn)],
])('%s leaves the array whole when a callback throws', (_, change) => {
	const array = [0, 1, 2]
	const failLate = (n) => {
		if (n === 2) throw new Error('late')
		return 9
	}
	expect(() => change(array, failLate)).toThrow('late')
	expect(array).toEqual([0, 1, 2])
})

it('refuses to resize a sealed array, but fills it', () => {
	const array = Object.seal([1, 2, 3])
	expect(() => A.removeAt(array, 0)).toThrow(/^removeAt: array must not be/)
	expect(A.fillWith(array, () => 0, 2)).toEqual([1, 2, 0])
	expect(() => A.fillWith(Object.freeze(array), () => 0)).toThrow(
		'fillWith: array must not be frozen',
	)
})
