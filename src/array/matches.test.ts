import fc from 'fast-check'
import { expect, it } from 'vitest'
import { matches, where } from '.'

const symbol = Symbol()
const date = new Date(0)

it.each([
	['function', (n) => n % 2, [1, 3], [2]],
	['RegExp', /1/, ['a1', 10], ['a', ['1'], { toString: () => '1' }, null]],
	['global RegExp', /a/g, ['a', 'a', 'ba'], ['b']],
	['sticky RegExp', /a/y, ['a', 'a'], ['ba']],
	['NaN', NaN, [NaN], [0, 'NaN']],
	['zero', 0, [0, -0], ['0', false]],
	['undefined', undefined, [undefined], [null]],
	['instance', date, [date], [new Date(0)]],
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
	const naive = (query, value) => {
		if (Array.isArray(query)) return query.some((each) => naive(each, value))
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
			expect(matches(query)(value)).toBe(naive(query, value))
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
