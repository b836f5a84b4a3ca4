import { expect, it } from 'vitest'
import { nest } from '../testing/samples'
import { cloneDeep, compare, equalsDeep, flattenDeep, freezeDeep } from '.'

/** A loop of `period` arrays, each `[value, next]`. */
function loop(value, period) {
	const arrays = Array.from({ length: period }, () => [value])
	for (const [i, array] of arrays.entries()) array.push(arrays[(i + 1) % period])
	return arrays[0]
}

it('handles 100,000 levels of nesting', () => {
	const deep = nest(1, 100_000)
	const copy = cloneDeep(deep)
	expect(flattenDeep(copy)).toEqual([1])
	expect([equalsDeep(deep, copy), equalsDeep(deep, nest(2, 100_000))]).toEqual([true, false])
	expect([compare(deep, copy), compare(deep, nest(2, 100_000))]).toEqual([0, -1])
	let innermost = freezeDeep(copy)
	while (innermost[0] !== 1) innermost = innermost[0]
	expect([Object.isFrozen(innermost), Object.isFrozen(deep)]).toEqual([true, false])
})

it.each([1, 2, 7, 1000])('handles a cycle of %i arrays', (period) => {
	const cyclic = loop(1, period)
	expect(() => flattenDeep(nest(cyclic, 30))).toThrow(
		new TypeError('flattenDeep: array contains a cycle'),
	)
	expect([equalsDeep(cyclic, loop(1, 3)), equalsDeep(cyclic, loop(2, 3))]).toEqual([true, false])
	expect([compare(cyclic, loop(1, 3)), compare(cyclic, loop(2, 3))]).toEqual([0, -1])
	const copy = cloneDeep(cyclic)
	expect(Array.from({ length: period }).reduce((array) => array[1], copy) === copy).toBe(true)
	expect(Object.isFrozen(freezeDeep(cyclic)[1])).toBe(true)
	expect(Object.isFrozen(copy)).toBe(false)
})
