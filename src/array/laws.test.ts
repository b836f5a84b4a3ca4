import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as A from '.'

const holds = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 300 })
const same = (a, b) => [a].includes(b)
const zeroed = (array) => Array.from(array, (value) => (value === 0 ? 0 : value))
const expectSame = (actual, expected) => expect(zeroed(actual)).toStrictEqual(zeroed(expected))
const firsts = (array) => [...array].filter((x, i, all) => all.findIndex((y) => same(x, y)) === i)

const number = fc.oneof(
	fc.integer({ min: -3, max: 20 }),
	fc.constantFrom(NaN, -0, 0.5, -0.5, 2 ** 32, 2 ** 32 + 1, Infinity, -Infinity, 256, 5e-324),
)
const value = fc.oneof(
	number,
	fc.constantFrom('', '1', '__proto__', null, undefined, true, 1n, {}, []),
)
const array = fc
	.oneof(fc.array(number, { maxLength: 60, size: 'max' }), fc.array(value), fc.sparseArray(value))
	.map(Object.freeze)
const arrays = fc.array(array, { maxLength: 4 })
const bits = (maxLength) => fc.array(fc.constantFrom(0, NaN), { maxLength, size: 'max' })

it('set-like functions agree with their definitions', () => {
	holds(array, arrays, (a, others) => {
		const all = [a, ...others]
		const everything = all.flatMap((each) => [...each])
		const holders = (x) => others.filter((other) => other.includes(x)).length
		expectSame(A.unique(a), firsts(a))
		expectSame(
			A.unique(a, (x) => x),
			firsts(a),
		)
		expectSame(A.uniqueWith(a, same), firsts(a))
		expectSame(A.union(...all), firsts(everything))
		expectSame(
			A.intersection(...all),
			firsts(a).filter((x) => holders(x) === others.length),
		)
		expectSame(
			A.intersectAll(a, ...others),
			[...a].filter((x) => holders(x) === others.length),
		)
		expectSame(
			A.difference(a, ...others),
			[...a].filter((x) => holders(x) === 0),
		)
		expectSame(
			A.xor(...all),
			firsts(everything).filter((x) => (holders(x) + a.includes(x)) % 2),
		)
	})
	expect([A.union(), A.intersection(), A.xor()]).toEqual([[], [], []])
})

it('set-like functions obey the laws of sets', () => {
	holds(array, array, array, (a, b, c) => {
		expectSame(
			A.intersection(a, A.union(b, c)),
			A.intersection(a, A.union(A.intersection(a, b), A.intersection(a, c))),
		)
		expectSame(
			A.difference(a, A.union(b, c)),
			A.intersectAll(A.difference(a, b), A.difference(a, c)),
		)
		expectSame(A.xor(a, b), A.difference(A.union(a, b), A.intersection(a, b)))
		expect(A.containsAll(a, b)).toBe([...b].every((x) => a.includes(x)))
	})
})

it('slices agree with their definitions', () => {
	holds(array, fc.nat(12), fc.integer({ min: -12, max: 12 }), (sparse, n, at) => {
		const a = [...sparse]
		expectSame(
			A.first(sparse, n),
			a.filter((_, i) => i < n),
		)
		expectSame(
			A.drop(sparse, n),
			a.filter((_, i) => i >= n),
		)
		expectSame(
			A.last(sparse, n),
			a.filter((_, i) => i >= a.length - n),
		)
		expectSame(
			A.dropLast(sparse, n),
			a.filter((_, i) => i < a.length - n),
		)
		expectSame(A.take(sparse, n, at), a.slice(at).slice(0, n))
		expectSame(
			A.rotate(sparse, at),
			a.map((_, i) => a.at((i + at) % a.length)),
		)
		const chunks = A.chunk(sparse, n + 1)
		expectSame(
			chunks.flatMap((chunk) => [...chunk]),
			a,
		)
		expect(chunks.map((chunk) => chunk.length)).toEqual(
			chunks.map((_, i) => Math.min(n + 1, a.length - i * (n + 1))),
		)
		expect(chunks).not.toContainEqual([])
	})
})

it('zip and groupBy agree with their definitions', () => {
	holds(array, arrays, (a, others) => {
		const all = [a, ...others]
		const length = Math.min(...all.map((each) => each.length))
		expect(A.zip(...all)).toEqual(Array.from({ length }, (_, i) => all.map((each) => each[i])))
		expect([...A.groupBy(a, (x) => x)]).toEqual(
			zeroed(firsts(a)).map((key) => [key, [...a].filter((x) => same(x, key))]),
		)
	})
})

it('the query functions agree with filter', () => {
	holds(array, (a) => {
		const test = (x) => typeof x !== 'number' || x > 4
		const yes = [...a].filter(test)
		const no = [...a].filter((x) => !test(x))
		expect([A.where(a, test), A.without(a, test)]).toEqual([yes, no])
		expect(A.partition(a, test)).toEqual([yes, no])
		expect([A.findWhere(a, test), A.findLastWhere(a, test)]).toEqual([yes[0], yes.at(-1)])
		expect([A.exists(a, test), A.none(a, test)]).toEqual([yes.length > 0, yes.length === 0])
		expect([A.count(a, test), A.count(a)]).toEqual([yes.length, a.length])
		expect(A.count(a, undefined)).toBe([...a].filter((x) => x === undefined).length)
	})
})

it('sequence tests agree with string search', () => {
	holds(bits(5), bits(14), (part, whole) => {
		const [partText, wholeText] = [part, whole].map((each) =>
			each.map((x) => (x === 0 ? 'a' : 'b')),
		)
		const consecutive = wholeText.join('').includes(partText.join(''))
		expect([A.isSubarray(part, whole), A.isSubarray(part, whole, same)]).toEqual([
			consecutive,
			consecutive,
		])
		expect(A.isSubsequence(part, whole)).toBe(
			new RegExp(partText.join('.*')).test(wholeText.join('')),
		)
		expect(A.equals(part, whole)).toBe(partText.join('') === wholeText.join(''))
		const shared = partText.findIndex((letter, i) => letter !== wholeText[i])
		expect(A.commonPrefix(part, whole)).toEqual(shared < 0 ? part : part.slice(0, shared))
	})
})

it('compare and naturalCompare are total orders', () => {
	const anything = fc.oneof(value, fc.date(), fc.array(fc.oneof(value, fc.array(value))))
	const text = fc.string({ unit: fc.constantFrom(...'0019a.'), maxLength: 4 })
	for (const [compare, arbitrary] of [
		[A.compare, anything],
		[A.naturalCompare, text],
	]) {
		holds(fc.array(arbitrary), (values) => {
			const ordered = A.sorted(values, compare)
			for (const [i, x] of ordered.entries()) {
				for (const y of ordered.slice(i)) {
					expect(compare(x, y)).toBeLessThanOrEqual(0)
					expect(compare(x, y) + compare(y, x)).toBe(0)
				}
			}
		})
	}
})

it('sortBy agrees with the stable native sort', () => {
	const rows = fc.array(fc.tuple(value, fc.nat(2)), { maxLength: 90, size: 'max' })
	holds(rows, (tuples) => {
		const a = tuples.map(([x, y], id) => ({ x, y, id }))
		expect(A.sortBy(a, 'x', 'desc')).toEqual(a.toSorted((p, q) => A.compare(q.x, p.x)))
		expect(A.sortBy(a, ['y', 'x'], ['desc', 'asc'])).toEqual(
			a.toSorted((p, q) => q.y - p.y || A.compare(p.x, q.x)),
		)
	})
})

it('binarySearch finds the first match', () => {
	holds(array, value, (a, wanted) => {
		const ordered = A.sorted(a)
		expect(A.binarySearch(ordered, wanted)).toBe(
			ordered.findIndex((x) => A.compare(x, wanted) === 0),
		)
	})
})

it('the deep functions agree with flat and structuredClone', () => {
	const { nested } = fc.letrec((tie) => ({
		nested: fc.sparseArray(fc.oneof({ maxDepth: 4 }, value, tie('nested')), { maxLength: 4 }),
	}))
	holds(nested, (a) => {
		expect(A.flattenDeep(a)).toStrictEqual(a.flat(Infinity))
	})
	const data = fc.array(
		fc.anything({ withMap: true, withSet: true, withDate: true, withSparseArray: true }),
	)
	holds(data, (a) => {
		expect(A.cloneDeep(a)).toEqual(a)
		expect([A.equalsDeep(a, A.cloneDeep(a)), A.equalsDeep(a, structuredClone(a))]).toEqual([
			true,
			true,
		])
	})
	const json = fc.array(
		fc.constantFrom(1, '1', [], [1], [[1]], {}, { a: 1 }, { a: [1] }, { b: 1 }, null),
		{ maxLength: 2 },
	)
	holds(json, json, (a, b) => {
		expect(A.equalsDeep(a, structuredClone(b))).toBe(JSON.stringify(a) === JSON.stringify(b))
	})
})

it('the in-place functions agree with splice', () => {
	holds(array, array, fc.integer({ min: -12, max: 12 }), fc.nat(12), (a, items, at, n) => {
		const after = (change) => {
			const copy = [...a]
			return [change(copy), copy]
		}
		expect(after((x) => A.removeAt(x, at, n))).toEqual(after((x) => x.splice(at, n)))
		expect(after((x) => A.replaceRange(x, at, n, items))).toEqual(
			after((x) => x.splice(at, n, ...items)),
		)
		expect(A.insertAt([...a], at, items)).toEqual(a.toSpliced(at, 0, ...items))
		expect(A.fillWith([...a], () => 7, at, n)).toEqual([...a].fill(7, at, n))
		const test = (x) => typeof x === 'number' && x % 2 === 0
		expect(after((x) => A.extract(x, test))).toEqual(A.partition(a, test))
		const index = a.findIndex((x) => same(x, items[0]))
		expect(after((x) => A.removeFirst(x, items[0]))).toEqual([
			index >= 0,
			[...a].filter((_, i) => i !== index),
		])
		const [length, pushed] = after((x) => A.pushUnique(x, ...items))
		expectSame(pushed, [...a, ...firsts(items).filter((x) => !a.includes(x))])
		expect(length).toBe(pushed.length)
	})
})
