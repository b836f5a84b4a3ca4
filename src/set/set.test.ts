import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as entry from '.'

const S = { ...entry }

const values = fc.array(fc.constantFrom(0, 1, 2, NaN, '1', null, undefined), { maxLength: 6 })
const form = fc.constantFrom(
	(array) => array,
	(array) => new Set(array),
	(array) => array.values(),
)
const binary = [
	'union',
	'intersection',
	'difference',
	'symmetricDifference',
	'isSubset',
	'isSuperset',
	'isDisjoint',
	'areEqual',
]

function definitions(a, b) {
	const onlyA = a.filter((x) => !b.includes(x))
	const onlyB = b.filter((x) => !a.includes(x))
	const both = a.filter((x) => b.includes(x))
	return {
		union: [...new Set([...a, ...b])],
		intersection: [...new Set(both)],
		difference: [...new Set(onlyA)],
		symmetricDifference: [...new Set([...onlyA, ...onlyB])],
		isSubset: onlyA.length === 0,
		isSuperset: onlyB.length === 0,
		isDisjoint: both.length === 0,
		areEqual: onlyA.length + onlyB.length === 0,
	}
}

it.each(binary)(
	'%s agrees with its definition on any iterables, with or without equals',
	(name) => {
		const box = (array) => array.map((value) => ({ value }))
		const unboxed = (result, unbox) => (result instanceof Set ? Array.from(result, unbox) : result)
		fc.assert(
			fc.property(values, values, form, form, (a, b, formA, formB) => {
				const expected = definitions(a, b)[name]
				expect(unboxed(S[name](formA(a), formB(b)))).toEqual(expected)
				const boxed = S[name](formA(box(a)), formB(box(b)), (x, y) => Object.is(x.value, y.value))
				expect(unboxed(boxed, ({ value }) => value)).toEqual(expected)
			}),
			{ seed: 5, numRuns: 500 },
		)
	},
)

it('gives new Sets and leaves its inputs alone', () => {
	const a = new Set([1])
	for (const result of [
		S.union(a, []),
		S.intersection(a, a),
		S.difference(a, []),
		S.filter(a, () => true),
	]) {
		expect(result).toEqual(new Set([1]))
		expect(result).not.toBe(a)
	}
})

it('gives equals the value of a first', () => {
	const hasId = (user, id) => user.id === id
	for (const test of [S.isSubset, S.isSuperset, S.areEqual])
		expect(test([{ id: 1 }], [1], hasId)).toBe(true)
	expect([S.has([{ id: 1 }], 1, hasId), S.has([{ id: 1 }], 2, hasId)]).toEqual([true, false])
})

it('has, filter, map and find take any iterable', () => {
	for (const make of [() => [1, NaN], () => new Set([1, NaN]), () => [1, NaN].values()]) {
		expect([S.has(make(), NaN), S.has(make(), 2)]).toEqual([true, false])
		expect(S.filter(make(), (n) => n > 0)).toEqual(new Set([1]))
		expect(S.map(make(), (n) => typeof n)).toEqual(new Set(['number']))
		expect([S.find(make(), Number.isNaN), S.find(make(), (n) => n > 1)]).toEqual([NaN, undefined])
	}
})

it('adds and removes in place', () => {
	const sameLetter = (a, b) => a.toLowerCase() === b.toLowerCase()
	const set = new Set(['a'])
	expect(S.add(set, 'A', sameLetter)).toBe(set)
	expect([...set]).toEqual(['a'])
	expect([...S.add(S.add(set, 'A'), 'b', sameLetter)]).toEqual(['a', 'A', 'b'])
	expect([S.remove(set, 'a', sameLetter), S.remove(set, 'a', sameLetter)]).toEqual([true, false])
	expect([S.remove(set, 'B'), S.remove(set, 'b'), set.size]).toEqual([false, true, 0])
})

it('is linear on a million values', () => {
	const a = Array.from({ length: 1_000_000 }, (_, i) => i)
	expect([...S.symmetricDifference(a, a.slice(1))]).toEqual([0])
})

it.each(Object.keys(S))('%s names itself and the bad argument', (name) => {
	expect(() => S[name](null, [])).toThrow(
		new RegExp(`^${name}: (a must be iterable|set must be a Set)$`),
	)
	expect(() => S[name](new Set(), [], 1)).toThrow(
		new RegExp(`^${name}: (equals|fn) must be a function$`),
	)
	if (binary.includes(name))
		expect(() => S[name]([], 1)).toThrow(new TypeError(`${name}: b must be iterable`))
})
