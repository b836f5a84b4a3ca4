import { expect, it } from 'vitest'
import { cloneDeep, compare, equalsDeep, flattenDeep, freezeDeep } from '.'

const nest = (leaf, depth) => Array.from({ length: depth }).reduce((inner) => [inner], leaf)

/** A loop of `period` arrays, each `[value, next]`. */
function loop(value, period) {
	const arrays = Array.from({ length: period }, () => [value])
	for (const [i, array] of arrays.entries()) array.push(arrays[(i + 1) % period])
	return arrays[0]
}

class Point {
	x = 1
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

it('flattenDeep does not take a shared array for a cycle', () => {
	const shared = nest(1, 20)
	expect(flattenDeep([shared, nest(shared, 20), shared])).toEqual([1, 1, 1])
})

it('cloneDeep copies data, keeps sharing, and leaves instances alone', () => {
	const shared = {}
	const source = [shared, new Map([[shared, shared]]), new Set([shared]), new Date(5), new Point()]
	const copy = cloneDeep(source)
	expect(copy).toEqual(source)
	expect(copy.map((value, i) => value === source[i])).toEqual([false, false, false, false, true])
	expect(copy[1].get(shared)).toBe(copy[0])
	expect(copy[2].has(copy[0])).toBe(true)
})

it('cloneDeep keeps holes, null prototypes and an own __proto__', () => {
	const [holey, bare, parsed] = cloneDeep([
		Array(2),
		Object.create(null),
		JSON.parse('{"__proto__":{"a":1}}'),
	])
	expect(holey).toStrictEqual(Array(2))
	expect(Object.getPrototypeOf(bare)).toBe(null)
	expect([Object.keys(parsed), parsed.a]).toEqual([['__proto__'], undefined])
})

it('cloneDeep stops at the depth', () => {
	const source = [[[1]]]
	expect(cloneDeep(source, 0)).not.toBe(source)
	expect(cloneDeep(source, 0)[0]).toBe(source[0])
	expect(cloneDeep(source, 1)[0]).not.toBe(source[0])
	expect(cloneDeep(source, 1)[0][0]).toBe(source[0][0])
})

it('freezeDeep goes through frozen objects and collections, and spares built-ins', () => {
	const inner = [{}, {}, new Point()]
	const builtIns = [new Uint8Array(1), /a/g]
	const source = [Object.freeze({ a: inner[0] }), new Map([[1, inner[1]]]), inner[2], ...builtIns]
	expect(freezeDeep(source)).toBe(source)
	expect(inner.map(Object.isFrozen)).toEqual([true, true, true])
	expect(builtIns.map(Object.isFrozen)).toEqual([false, false])
})

it.each([
	[{ a: 1, b: NaN }, { b: NaN, a: 1 }, true],
	[{ a: undefined }, { b: undefined }, false],
	[{ [Symbol.iterator]: 1 }, { [Symbol.iterator]: 2 }, false],
	[{}, Object.create(null), true],
	[[], {}, false],
	[new Point(), new Point(), true],
	[new Point(), { x: 1 }, false],
	[new Date(1), new Date(2), false],
	[/a/g, /a/g, true],
	[/a/g, /a/, false],
	[new Set([1, {}]), new Set([{}, 1]), true],
	[new Set([1]), new Set([2]), false],
	[new Map([[1, [1]]]), new Map([[1, [2]]]), false],
	[Uint8Array.of(1), Uint8Array.of(1), true],
	[Uint8Array.of(1), Uint8Array.of(2), false],
	[new Error('a'), new Error('b'), false],
])('equalsDeep of %o and %o is %s', (x, y, expected) => {
	expect([equalsDeep([x], [y]), equalsDeep([y], [x])]).toEqual([expected, expected])
})
