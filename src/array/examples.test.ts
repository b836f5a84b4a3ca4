import { describe, expect, it, vi } from 'vitest'
import * as A from '.'

/** `[1, <hole>, undefined, null]` */
const sparse = () => Object.assign(Array(4), { 0: 1, 2: undefined, 3: null })

const users = A.freezeDeep([
	{ id: 1, name: { first: 'Ada', nick: 'A' }, age: 36, role: 'admin' },
	{ id: 2, name: { first: 'Bob' }, age: 20, role: 'guest' },
	{ id: 3, name: { first: 'Cy' }, role: 'owner' },
	{ id: 4, name: { first: 'Di' }, age: 20, role: 'admin' },
])
const ids = (rows) => rows.map((row) => row.id)

describe('make', () => {
	it('arrayify keeps arrays, copies collections and wraps the rest', () => {
		const array = [1]
		expect(A.arrayify(array)).toBe(array)
		expect(A.arrayify(undefined)).toEqual([])
		expect(A.arrayify(new Set([1, 2]))).toEqual([1, 2])
		expect(A.arrayify({ length: 2, 0: 'a', 1: 'b' })).toEqual(['a', 'b'])
		expect(A.arrayify({ length: 0 })).toEqual([])
		for (const value of [null, 'ab', 0, (a) => a, {}, { length: 2, width: 3 }, Object('ab')]) {
			expect(A.arrayify(value)).toEqual([value])
		}
	})

	it('repeats and enumerates', () => {
		expect(A.repeat([1, 2], 2)).toEqual([1, 2, 1, 2])
		expect(A.repeat([], 2 ** 50)).toEqual([])
		expect(A.enumerate(['a'])).toEqual([[0, 'a']])
		expect(A.enumerate(sparse(), 5)[1]).toEqual([6, undefined])
	})

	it('keyBy gives a null-prototype object in which the last item wins', () => {
		expect(A.keyBy(users, 'role').admin).toBe(users[3])
		const keyed = A.keyBy(['__proto__', 'constructor'], (key) => key)
		expect(Object.getPrototypeOf(keyed)).toBe(null)
		expect(Object.keys(keyed)).toEqual(['__proto__', 'constructor'])
	})
})

describe('take', () => {
	it('gives single items', () => {
		expect([A.first([1, 2]), A.last([1, 2]), A.only([1])]).toEqual([1, 2, 1])
		for (const item of [A.first([]), A.last([]), A.only([]), A.only([1, 2])]) {
			expect(item).toBeUndefined()
		}
		expect(A.valuesAt([1, 2, 3], 0, -1, 3)).toEqual([1, 3, undefined])
		expect([A.atOrThrow([1, 2], -2), A.atOrThrow([undefined], 0)]).toEqual([1, undefined])
	})

	it('has defaults, and takes Infinity as a count', () => {
		expect(A.drop([1, 2, 3])).toEqual([2, 3])
		expect(A.dropLast([1, 2, 3])).toEqual([1, 2])
		expect(A.take([1, 2, 3], Infinity, -2)).toEqual([2, 3])
		expect(A.last([1, 2], Infinity)).toEqual([1, 2])
	})
})

describe('paths', () => {
	it('pluck takes the first path that exists, and keeps falsy values', () => {
		expect(A.pluck(users, 'age')).toEqual([36, 20, 20])
		expect(A.pluck(users, ['name.nick', 'name.first'])).toEqual(['A', 'Bob', 'Cy', 'Di'])
		expect(A.pluck([{ a: 0 }, { a: null }, null, {}], 'a')).toEqual([0, null])
	})

	it('pick keys by the last step', () => {
		expect(A.pick(users.slice(0, 2), ['id', 'name.nick'])).toStrictEqual([
			{ id: 1, nick: 'A' },
			{ id: 2 },
		])
	})

	it('reads class getters, but not what every object inherits', () => {
		class Box {
			get size() {
				return 2
			}
		}
		expect(A.pluck([new Box()], 'size')).toEqual([2])
		expect(A.pluck([{}, new Box()], ['constructor', '__proto__', 'toString.name'])).toEqual([])
	})

	it('treats an own __proto__ as data', () => {
		const [record] = A.pick([JSON.parse('{"__proto__":{"x":1}}')], '__proto__')
		expect(Object.entries(record)).toEqual([['__proto__', { x: 1 }]])
		expect(Object.getPrototypeOf(record)).toBe(Object.prototype)
	})
})

describe('reshape', () => {
	it('tells holes, nullish and falsy values apart', () => {
		const values = sparse().concat(0, '')
		expect(A.densify(values)).toStrictEqual([1, undefined, null, 0, ''])
		expect(A.compact(values)).toEqual([1, 0, ''])
		expect(A.truthy(values)).toEqual([1])
		expect(A.replaceNullish(values, 9)).toEqual([1, 9, 9, 9, 0, ''])
		expect(A.replaceNullish(sparse(), [5, 6, 7, 8])).toEqual([1, 6, 7, 8])
		expect(A.replaceNullish(sparse(), (value, i) => `${value}${i}`)).toEqual([
			1,
			'undefined1',
			'undefined2',
			'null3',
		])
	})

	it('groups', () => {
		expect(A.chunk([1, 2])).toEqual([[1], [2]])
		expect([...A.groupBy(users, 'age').keys()]).toEqual([36, 20, undefined])
		expect(A.groupSequence([1, 2, 3, 5, 6, 9], (a, b) => b === a + 1)).toEqual([
			[1, 2, 3],
			[5, 6],
			[9],
		])
		expect(A.zip()).toEqual([])
	})

	it('keeps the first of each key', () => {
		expect(ids(A.unique(users, 'role'))).toEqual([1, 2, 3])
		expect(ids(A.unionBy('age', users.slice(3), users))).toEqual([4, 1, 3])
		expect(A.uniqueWith([1, 1.2, 2], (a, b) => b - a < 0.5)).toEqual([1, 2])
	})

	it('shuffle gives each permutation for exactly one sequence of draws', () => {
		const outcomes = [0, 0.4, 0.9].flatMap((a) =>
			[0, 0.9].map((b) => {
				const draws = [b, a]
				return A.shuffle(Object.freeze([1, 2, 3]), () => draws.pop()).join('')
			}),
		)
		expect(outcomes.sort()).toEqual(['123', '132', '213', '231', '312', '321'])
		expect(A.shuffle([1, 2, 3]).sort()).toEqual([1, 2, 3])
	})
})

describe('order', () => {
	it('compare ranks every kind of value', () => {
		const ascending = [
			-Infinity,
			1,
			2n,
			new Date(3),
			10,
			'',
			'B',
			'a',
			false,
			true,
			[],
			[1],
			[1, 0],
			[2],
			[[1]],
			{},
			NaN,
			null,
			undefined,
		]
		for (const [i, x] of ascending.entries()) {
			for (const [j, y] of ascending.entries()) expect(A.compare(x, y)).toBe(Math.sign(i - j))
		}
		expect([A.compare(0, -0), A.compare(new Date(NaN), NaN)]).toEqual([0, 0])
	})

	it('naturalCompare orders digit runs by value', () => {
		const ascending = [
			'',
			'0',
			'00',
			'1',
			'B',
			'a',
			'a02',
			'a2',
			'a2b',
			'a10',
			'a99999999999999999998',
			'a99999999999999999999',
			'ab',
		]
		for (const [i, x] of ascending.entries()) {
			for (const [j, y] of ascending.entries())
				expect(A.naturalCompare(x, y)).toBe(Math.sign(i - j))
		}
		expect(A.naturalCompare('B', 'a', { ignoreCase: true })).toBe(1)
		expect(A.naturalCompare('A1', 'a1', { ignoreCase: true })).toBe(0)
	})

	it('sortBy takes several keys, directions and ranks', () => {
		expect(ids(A.sortBy(users, 'age'))).toEqual([2, 4, 1, 3])
		expect(ids(A.sortBy(users, ['age', 'id'], 'desc'))).toEqual([3, 1, 4, 2])
		expect(ids(A.sortBy(users, ['role', 'age'], ['desc']))).toEqual([3, 2, 4, 1])
		expect(ids(A.sortBy(users, 'role', { ranks: ['owner', 'owner', 'guest'] }))).toEqual([
			3, 2, 1, 4,
		])
		expect(ids(A.sortBy(users, []))).toEqual([1, 2, 3, 4])
	})

	it('sortBy selects each key once', () => {
		const by = vi.fn((n) => n)
		A.sortBy([3, 1, 2], by)
		expect(by.mock.calls).toEqual([[3], [1], [2]])
	})

	it('takes a comparator', () => {
		expect(A.sorted([10, 9, 1])).toEqual([1, 9, 10])
		expect(A.sorted(['a10', 'a2'], A.naturalCompare)).toEqual(['a2', 'a10'])
		expect(A.binarySearch(users, 3, (user, id) => user.id - id)).toBe(2)
	})
})

describe('numbers', () => {
	it('skips what is missing', () => {
		expect([A.sum(users, 'age'), A.average([1, null, 3])]).toEqual([76, 2])
		expect([A.min(users, 'age'), A.max(users, 'age'), A.max([NaN, 1, null, 2])]).toEqual([
			20, 36, 2,
		])
		expect(ids([A.minBy(users, 'age'), A.maxBy(users, (user) => user.role)])).toEqual([2, 3])
		expect([A.max([NaN]), A.sum([1, NaN])]).toEqual([NaN, NaN])
	})

	it('answers for an empty array', () => {
		expect([A.sum([]), A.average([]), A.min([]), A.maxBy([], 'a')]).toEqual([
			0,
			NaN,
			undefined,
			undefined,
		])
	})
})

it('gives a custom equals the item of the first array first', () => {
	const hasId = (user, id) => user.id === id
	expect(A.equals(users, [1, 2, 3, 4], hasId)).toBe(true)
	expect(A.containsAll(users, [4, 1], hasId)).toBe(true)
	expect(A.containsAll(users, [4, 5], hasId)).toBe(false)
	expect(A.isSubsequence([users[0], users[2]], [1, 2, 3], hasId)).toBe(true)
	expect(A.isSubarray([users[1], users[2]], [1, 2, 3], hasId)).toBe(true)
	expect(A.removeFirst([...users], 2, hasId)).toBe(true)
})
