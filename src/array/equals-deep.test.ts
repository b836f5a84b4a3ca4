import { expect, it } from 'vitest'
import { Point } from '../testing/samples'
import { equalsDeep } from './equals-deep'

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
