import { isDeepStrictEqual } from 'node:util'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import { DateTime } from 'luxon'
import { expect, it } from 'vitest'
import { reactive } from '../reactive'
import { Point } from '../testing/samples'
import { cloneDeep, matches, where } from '.'

const symbol = Symbol()
const point = new Point()
const date = new Date(0)

it.each([
	['function', (n) => n % 2, [1, 3], [2]],
	['RegExp', /1/, ['a1', 10], ['a', ['1'], { toString: () => '1' }, null]],
	['global RegExp', /a/g, ['a', 'a', 'ba'], ['b']],
	['sticky RegExp', /a/y, ['a', 'a'], ['ba']],
	['NaN', NaN, [NaN], [0, 'NaN']],
	['zero', 0, [0, -0], ['0', false]],
	['undefined', undefined, [undefined], [null]],
	['date', date, [date, new Date(0)], [new Date(1), 0]],
	['instance', point, [point], [new Point()]],
	['array', [1, /a/, { b: 1 }], [1, 'a', { b: 1 }], [2, [1]]],
	['empty array', [], [], [1, []]],
	['empty object', {}, [{}, 1], [null, undefined]],
	[
		'nested object',
		{ a: { b: 1 }, c: 2 },
		[{ a: { b: 1, z: 0 }, c: 2 }],
		[{ a: { b: 1 } }, { c: 2 }],
	],
	['negation', { '!a': 1 }, [{ a: 2 }, {}], [{ a: 1 }]],
	['negated branch', { '!a': [1, 2] }, [{ a: 3 }], [{ a: 2 }]],
	['any element', { '+a': 1 }, [{ a: 1 }, { a: [2, 1] }], [{ a: [] }, { a: [[1]] }]],
	['any record', { '+a': { b: 1 } }, [{ a: [{}, { b: 1 }] }, { a: { b: 1 } }], [{ a: [{}] }]],
	['no element', { '!+a': 1 }, [{ a: [2] }, { a: [] }], [{ a: [2, 1] }]],
	['bare prefix', { '!': 1, '+': 2 }, [{ '!': 1, '+': 2 }], [{}]],
	['symbol key', { [symbol]: 1 }, [{ [symbol]: 1 }], [{}]],
	['inherited key', { constructor: undefined }, [{}], [{ constructor: 1 }]],
	['__proto__', JSON.parse('{"__proto__":{}}'), [JSON.parse('{"__proto__":1}')], [{}]],
])('matches a query: %s', (_, query, yes, no) => {
	const test = matches(query)
	expect([...yes, ...no].map(test)).toEqual([...yes.map(() => true), ...no.map(() => false)])
})

it('leaves the RegExp as it was', () => {
	const pattern = Object.assign(/a/g, { lastIndex: 5 })
	expect(where(['a', 'a'], pattern)).toEqual(['a', 'a'])
	expect(pattern.lastIndex).toBe(5)
})

it('agrees with the recursive definition', () => {
	const naive = (query, value, isInner = true) => {
		if (Array.isArray(query)) {
			if (isInner && isDeepStrictEqual(structuredClone(query), structuredClone(value))) return true
			return query.some((each) => naive(each, value))
		}
		if (typeof query !== 'object') return query === value
		return (
			value !== undefined &&
			Object.entries(query).every(([key, inner]) => {
				const field = value[key.at(-1)]
				const candidates = key.includes('+') && Array.isArray(field) ? field : [field]
				return candidates.some((each) => naive(inner, each)) !== key.includes('!')
			})
		)
	}
	const tree = (...keys) =>
		fc.letrec((tie) => ({
			node: fc.oneof(
				{ maxDepth: 4 },
				fc.nat(1),
				fc.array(tie('node'), { maxLength: 3 }),
				fc.dictionary(fc.constantFrom(...keys), tie('node'), { maxKeys: 2 }),
			),
		})).node
	fc.assert(
		fc.property(tree('a', 'b', '!a', '+a', '!+b'), tree('a', 'b'), (query, value) => {
			expect(matches(query)(value)).toBe(naive(query, value, false))
		}),
		{ seed: 5, numRuns: 3000 },
	)
})

it('takes a query 100,000 levels deep', () => {
	const nest = (leaf) => Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), leaf)
	expect([nest(1), nest(2)].map(matches(nest(1)))).toEqual([true, false])
})

it('throws rather than loop on a query that contains itself', () => {
	const query = [1]
	query.push(query)
	expect(() => where([2], query)).toThrow(new TypeError('where: query must not contain itself'))
})

it.each([
	['dayjs', (n) => dayjs(n)],
	['luxon', (n) => DateTime.fromMillis(n)],
	['Decimal', (n) => new Decimal(n).plus(1).div(3)],
])('matches an equal value of %s, alone or in a long list', (_, make) => {
	const values = [make(1), make(99), make(1).valueOf()]
	expect(values.map(matches(make(1)))).toEqual([true, false, false])
	expect(values.map(matches(Array.from({ length: 20 }, (_, n) => make(n))))).toEqual([
		true,
		false,
		false,
	])
})

it('tells apart objects that merely tie', () => {
	class Card {
		constructor(rank, suit) {
			Object.assign(this, { rank, suit })
		}
		valueOf() {
			return this.rank
		}
	}
	expect([new Card(1, 'a'), new Card(1, 'b')].map(matches(new Card(1, 'a')))).toEqual([true, false])
})

it('takes a raw object for its reactive form', () => {
	for (const raw of [{ '!a': undefined }, point]) {
		expect([matches(raw)(reactive(raw)), matches([reactive(raw)])(raw)]).toEqual([true, true])
	}
})

it('gives for a long list what its queries give one by one', () => {
	const leaf = fc.constantFrom(
		0,
		-0,
		1,
		'1',
		NaN,
		null,
		undefined,
		symbol,
		point,
		reactive(point),
		/1/,
		Number.isNaN,
		date,
		new Date(0),
	)
	const { node } = fc.letrec((tie) => ({
		node: fc.oneof(
			{ maxDepth: 3 },
			leaf,
			fc.array(tie('node'), { maxLength: 2 }),
			fc.dictionary(fc.constantFrom('a', 'b', 'a.b', '!a', '+b'), tie('node'), {
				minKeys: 1,
				maxKeys: 2,
			}),
		),
	}))
	const padding = Array.from({ length: 9 }, (_, absent) => ({ absent }))
	fc.assert(
		fc.property(fc.array(node, { maxLength: 3 }), fc.array(node), (queries, others) => {
			const values = [...others, ...queries, ...cloneDeep(queries)]
			const oneByOne = (value) => queries.some((query) => matches([query])(value))
			expect(values.map(matches([...queries, ...padding]))).toEqual(values.map(oneByOne))
		}),
		{ seed: 5, numRuns: 2000 },
	)
})
