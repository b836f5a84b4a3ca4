import Decimal from 'decimal.js'
import { DateTime } from 'luxon'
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

it('compares decimals and dates of other libraries by value', () => {
	const [read, fresh] = [DateTime.fromMillis(0), DateTime.fromMillis(0)]
	expect(read.weekYear).toBe(1970)
	expect(equalsDeep([read, new Decimal(1)], [fresh, new Decimal('1.0')])).toBe(true)
	expect(equalsDeep([new Decimal(1)], [new Decimal(2)])).toBe(false)
})

it('does not walk a shared part once for each way to it', () => {
	const doubled = (leaf) => Array.from({ length: 200 }).reduce((inner) => [inner, inner], [leaf])
	expect([equalsDeep(doubled(1), doubled(1)), equalsDeep(doubled(1), doubled(2))]).toEqual([
		true,
		false,
	])
})
