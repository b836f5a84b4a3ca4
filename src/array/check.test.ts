import { expect, it } from 'vitest'
import * as entry from '.'
import * as steps from './steps'

const A = { ...entry }

const takingAnArray = Object.keys(steps).filter((name) => name !== 'arrayify')

it.each([...takingAnArray, 'chain'])('%s names itself when not given an array', async (name) => {
	for (const bad of [undefined, null, 'ab', new Set()]) {
		const call = async () => A[name](bad, bad)
		await expect(call()).rejects.toThrow(TypeError)
		await expect(call()).rejects.toThrow(new RegExp(`^${name}: .+ must be an array$`))
	}
})

it.each([
	['chunk', [0], RangeError, 'size'],
	['chunk', [1.5], RangeError, 'size'],
	['chunk', ['2'], TypeError, 'size'],
	['repeat', [-1], RangeError, 'n'],
	['repeat', [Infinity], RangeError, 'n'],
	['repeat', [2 ** 32], RangeError, 'n'],
	['enumerate', ['1'], TypeError, 'start'],
	['cloneDeep', [-1], RangeError, 'depth'],
	['first', [-1], RangeError, 'n'],
	['last', [NaN], RangeError, 'n'],
	['take', [], TypeError, 'count'],
	['take', [1, 0.5], RangeError, 'start'],
	['valuesAt', ['0'], TypeError, 'each index'],
	['atOrThrow', [2], RangeError, 'index'],
	['atOrThrow', [-3], RangeError, 'index'],
	['rotate', [Infinity], RangeError, 'n'],
	['shuffle', [() => 1], RangeError, 'random'],
	['groupBy', [], TypeError, 'by'],
	['minBy', [], TypeError, 'by'],
	['pluck', [[1]], TypeError, 'paths'],
	['pick', [['a.x', 'b.x']], RangeError, 'two paths'],
	['sortBy', ['a', 'down'], RangeError, 'order'],
	['sortBy', ['a', {}], TypeError, 'order'],
	['sortBy', ['a', ['asc', 'asc']], RangeError, 'order'],
	['sorted', [null], TypeError, 'compare'],
	['sum', [String], TypeError, 'what by selects from array[0]'],
	['union', [[], 1], TypeError, 'arrays[2]'],
	['difference', [1], TypeError, 'others[0]'],
	['equals', [[], 1], TypeError, 'equals'],
	['uniqueWith', [], TypeError, 'equals'],
	['insertAt', [0, 'ab'], TypeError, 'items'],
	['removeAt', [0, -1], RangeError, 'count'],
	['replaceRange', [NaN, 1, []], RangeError, 'start'],
	['each', [], TypeError, 'fn'],
	['naturalCompare', [''], TypeError, 'x'],
	['expr', [], TypeError, 'text'],
])('%s with %j throws and names the argument', (name, args, Kind, argument) => {
	const array = [1, 2]
	expect(() => A[name](array, ...args)).toThrow(Kind)
	expect(() => A[name](array, ...args)).toThrow(`${name}: ${argument} `)
	expect(array).toEqual([1, 2])
})

it.each([
	'where',
	'without',
	'findWhere',
	'findLastWhere',
	'exists',
	'none',
	'count',
	'partition',
	'extract',
])('%s counts every query', (name) => {
	expect(A[name]([1, 2, 3, 4], 9, 2, 4)).toEqual(A[name]([1, 2, 3, 4], [2, 4]))
})

it.each([
	...['sum', 'average', 'min', 'max', 'minBy', 'maxBy', 'groupBy', 'keyBy', 'unique'].map(
		(name) => [name, ['a', 'b'], 'by'],
	),
	['sortBy', ['a', 'asc', 'b'], 'order'],
	['equalsDeep', [[], []], 'b'],
	['insertAt', [0, [1], [2]], 'items'],
	['replaceRange', [0, 0, [1], [2]], 'items'],
])('%s refuses an argument that it would drop', (name, args, last) => {
	expect(() => A[name]([], ...args)).toThrow(
		new TypeError(`${name}: expected no argument after ${last}`),
	)
})

it.each(
	`arrayify average chunk cloneDeep compact count densify drop dropLast enumerate first flattenDeep
	freezeDeep last max min only rotate shuffle sorted sum truthy unique`.split(/\s+/),
)('%s serves as the callback of map', (name) => {
	const lists =
		name === 'shuffle'
			? [[1], [2, 2]]
			: [
					[2, 1, 2],
					[3, 4],
					[5, 7, 6],
				]
	expect(lists.map(A[name])).toEqual(lists.map((list) => A[name](list)))
})

it('ignores the index and the list that follow the last argument of a callback', () => {
	const rows = [{ n: 1 }, { n: 2 }]
	const lists = [
		[1, 2, 3],
		[1, 2],
		[1, 4],
	]
	expect(lists.reduce(A.commonPrefix)).toEqual([1])
	expect(lists.findIndex(A.equalsDeep.bind(null, [1, 2]))).toBe(1)
	expect(['n'].map(A.sum.bind(null, rows))).toEqual([3])
	expect(['n'].map(A.maxBy.bind(null, rows))).toEqual([{ n: 2 }])
	expect(['n'].map(A.pluck.bind(null, rows))).toEqual([[1, 2]])
	expect([2, 3].map(A.where.bind(null, [0, 1, 2, 3]))).toEqual([[2], [3]])
	expect(A.pluck(rows, 'n', undefined)).toEqual([1, 2])
	expect(() => A.insertAt([], 0, [1], 2)).toThrow('insertAt: expected no argument after items')
})
