import { expect, it } from 'vitest'
import * as A from '.'

const N = 1_000_000
const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i)
const million = Object.freeze(range(N))
const expectItems = (actual, expected) => {
	expect(actual.length).toBe(expected.length)
	expect(actual.findIndex((item, i) => item !== expected[i])).toBe(-1)
}

it('combines a million elements', () => {
	const shifted = range(N, N / 2)
	expectItems(A.union(million, shifted), range(1.5 * N))
	expectItems(A.intersection(million, shifted), range(N / 2, N / 2))
	expectItems(A.difference(million, shifted), range(N / 2))
	expect(A.xor(million, shifted).length).toBe(N)
	expect(A.containsAll(million, million)).toBe(true)
})

it('reshapes, orders and sums a million elements', () => {
	expectItems(A.flattenDeep(A.chunk(million, N / 2)), million)
	expectItems(
		A.sortBy(A.rotate(million, 1234), (n) => n),
		million,
	)
	expectItems(A.repeat([0], N), Array(N).fill(0))
	expect(A.zip(million, million).at(-1)).toEqual([N - 1, N - 1])
	expect([A.min(million), A.max(million), A.sum(million)]).toEqual([0, N - 1, (N * (N - 1)) / 2])
})

it('searches for a long near-match in linear time', () => {
	expect(A.isSubarray([...Array(N / 2).fill(0), 1], Array(N).fill(0))).toBe(false)
})

it.each([0, 5, 15_000, 25_001, 40_000])(
	'replaces %i items by more than one call takes',
	(count) => {
		const array = range(50_000)
		const items = range(25_001, -N)
		expectItems(A.replaceRange(array, 7, count, items), range(count, 7))
		expectItems(array, range(7).concat(items, range(50_000 - 7 - count, 7 + count)))
	},
)

it('edits a million elements in place', () => {
	const array = A.insertAt([-1, N], 1, million)
	expectItems(array, range(N + 2, -1))
	expect(A.extract(array, (n) => n % 2).length).toBe(N / 2 + 1)
	expectItems(
		array,
		range(N / 2 + 1).map((n) => 2 * n),
	)
	expectItems(
		A.fillWith(Array(N), (i) => i),
		million,
	)
})
