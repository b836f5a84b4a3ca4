import fc from 'fast-check'
import { expect, it } from 'vitest'
import { expr } from '.'

const item = {
	age: 30,
	admin: false,
	name: { first: "O'Neil\n" },
	tags: ['a'],
	none: null,
	größe: 2n,
}

it.each([
	['age > 20 && !admin', true],
	['age >= 30 && age <= 30 && age < 3.1e1 && age > -.5', true],
	['age == "30"', false],
	['age != "30"', true],
	['age > "2"', false],
	['none >= 0', false],
	['none == null && missing != null && admin == false', true],
	['true || false && false', true],
	['(true || false) && false', false],
	['!age == false', true],
	['(missing || age) == 30', true],
	['tags.0 == "a" && tags.length == 1 && tags.0 < "b"', true],
	["name.first == 'O\\'\\u004eeil\\n'", true],
	['"&&" == \'&&\'', true],
	['größe > 1', true],
	['missing.deeper', false],
	['constructor || __proto__ || tags.constructor', false],
])('%s is %s', (text, expected) => {
	expect(expr(text)(item)).toBe(expected)
})

it.each([
	['', 0],
	['a &&', 4],
	['a = 1', 2],
	['a === 1', 4],
	['a & b', 2],
	['a < b < c', 6],
	['a b', 2],
	['f()', 1],
	['a[0]', 1],
	['(a', 2],
	['a)', 1],
	['a.', 2],
	['a..b', 2],
	['a + 1', 2],
	['1a', 1],
	['a == "b', 5],
	['"\\q"', 1],
])('%j is a SyntaxError at %i', (text, position) => {
	expect(() => expr(text)).toThrow(SyntaxError)
	expect(() => expr(text)).toThrow(new RegExp(`^expr: .* at position ${position}$`))
})

it('nests 100 deep and no further', () => {
	const parenthesised = (depth) => `${'('.repeat(depth)}age${')'.repeat(depth)}`
	expect(expr(parenthesised(100))(item)).toBe(true)
	for (const text of [parenthesised(101), parenthesised(100_000), `${'!'.repeat(100_000)}a`]) {
		expect(() => expr(text)).toThrow('expr: nesting deeper than 100 at position 100')
	}
})

it('takes a series or a path of any length', () => {
	expect(expr(`${'(!admin) && '.repeat(100_000)}age`)(item)).toBe(true)
	const loop = {}
	loop.a = loop
	expect(expr(`${'a.'.repeat(100_000)}a`)(loop)).toBe(true)
})

it('turns any text into a SyntaxError or a predicate that only reads properties', () => {
	const traps = new Set()
	const spy = new Proxy(
		() => {},
		new Proxy(
			{},
			{
				get: (_, trap) => (target, key) => {
					traps.add(typeof key === 'symbol' ? key : trap)
					return trap === 'get' ? spy : Reflect[trap](target, key)
				},
			},
		),
	)
	const piece = fc.constantFrom(
		...'a b.c valueOf constructor 1 -2.5 "s" null && || ! ( ) == != < >= . \\ \' ='.split(' '),
		' ',
	)
	const outcomes = { predicate: 0, error: 0 }
	fc.assert(
		fc.property(
			fc.oneof(fc.string({ unit: piece, maxLength: 5 }), fc.string({ unit: 'binary' })),
			(text) => {
				let predicate: (item: unknown) => boolean
				try {
					predicate = expr(text)
				} catch (error) {
					outcomes.error++
					expect(error).toBeInstanceOf(SyntaxError)
					expect(error.position).toBeLessThanOrEqual(text.length)
					expect(error.message).toContain(`at position ${error.position}`)
					return
				}
				outcomes.predicate++
				expect([typeof predicate(spy), typeof predicate(null)]).toEqual(['boolean', 'boolean'])
			},
		),
		{ seed: 5, numRuns: 10_000 },
	)
	expect([...traps].sort()).toEqual(['get', 'getOwnPropertyDescriptor'])
	expect(Math.min(outcomes.predicate, outcomes.error)).toBeGreaterThan(200)
})

it.each([
	['end > start && start < end && start <= again && start >= again', true],
	['start == again && start != end', true],
	['price > 9 && price < 10 && price != 9.5 && whole == 10', true],
	['start < invalid || start >= invalid || start > null || start < "1" || plain <= plain', false],
])('compares objects by their value: %s is %s', (text, expected) => {
	const [start, again, end, invalid] = [0, 0, 1, NaN].map((time) => new Date(time))
	const [price, whole] = ['9.50000000000000000001', '10'].map((digits) => ({
		valueOf: () => digits,
	}))
	expect(expr(text)({ start, again, end, invalid, price, whole, plain: {} })).toBe(expected)
})
