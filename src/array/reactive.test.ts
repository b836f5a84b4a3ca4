import { expect, it, onTestFinished, vi } from 'vitest'
import { derived, effect, isReactive, reactive, unwrap } from '../reactive'
import * as A from '.'

const range = (length) => Array.from({ length }, (_, i) => i)
const rows = () => [3, 1, 2, 1].map((price, id) => ({ id, price, tags: [price, [id]] }))

function watched(read) {
	const spy = vi.fn(() => {
		read()
	})
	onTestFinished(effect(spy))
	return spy
}

it.each(
	Object.entries({
		chunk: (a) => A.chunk(a, 3),
		zip: (a) => A.zip(a, a),
		repeat: (a) => A.repeat(a, 2),
		enumerate: (a) => A.enumerate(a),
		keyBy: (a) => A.keyBy(a, 'price'),
		cloneDeep: (a) => A.cloneDeep(a),
		last: (a) => A.last(a),
		take: (a) => A.take(a, 2, -2),
		valuesAt: (a) => A.valuesAt(a, 0, -1),
		where: (a) => A.where(a, { '+tags': [1, 9] }),
		expr: (a) => A.count(a, A.expr('price > 1')),
		findLastWhere: (a) => A.findLastWhere(a, { price: 1 }),
		pick: (a) => A.pick(a, ['id', 'price']),
		compact: (a) => A.compact(a),
		flattenDeep: (a) => A.flattenDeep(A.pluck(a, 'tags')),
		rotate: (a) => A.rotate(a),
		groupBy: (a) => A.groupBy(a, 'price'),
		unique: (a) => A.unique(a, 'price'),
		union: (a) => A.union(a, a),
		intersection: (a) => A.intersection(a, a),
		difference: (a) => A.difference(a, [a[0]]),
		xor: (a) => A.xor(a, [a[0]]),
		sortBy: (a) => A.sortBy(a, 'tags'),
		sum: (a) => A.sum(a, 'price'),
		maxBy: (a) => A.maxBy(a, 'price'),
		equalsDeep: (a) => A.equalsDeep(a, rows()),
		chain: (a) =>
			A.chain(a)
				.reverse()
				.map((row) => row.price)
				.join(),
	}),
)('%s gives the same on a reactive array, and follows it', (_, read) => {
	const plain = rows()
	const state = reactive(rows())
	const result = derived(() => read(state))
	const before = read(plain)
	expect(result.value).toEqual(before)
	for (const array of [plain, state]) {
		array[3].price = 8
		array.push({ id: 4, price: 9, tags: [9] })
	}
	expect(result.value).toEqual(read(plain))
	expect(result.value).not.toEqual(before)
})

it('tracks what a selector reads, and nothing more', () => {
	const state = reactive(rows())
	const reader = watched(() => A.sum(state, 'price'))
	state[0].id = 9
	expect(reader).toHaveBeenCalledTimes(1)
	state[0].price = 9
	expect(reader).toHaveBeenCalledTimes(2)
})

it('keeps holes apart from undefined', () => {
	const state = reactive(Object.assign(Array(3), { 1: undefined, 2: [1] }))
	expect(A.densify(state)).toEqual([undefined, [1]])
	expect(A.flattenDeep(state)).toEqual([undefined, 1])
})

it('handles a reactive cycle', () => {
	const state = reactive([1])
	state.push(state)
	expect(() => A.flattenDeep(state)).toThrow('flattenDeep: array contains a cycle')
	const copy = A.cloneDeep(state)
	expect([copy[1] === copy, isReactive(copy), A.equalsDeep(copy, state)]).toEqual([
		true,
		false,
		true,
	])
})

it('clones and freezes reactive content', () => {
	const content = () => [{ a: [1] }, new Map([[1, {}]]), new Set([{}])]
	const state = reactive(content())
	expect(structuredClone(A.cloneDeep(state))).toEqual(content())
	expect(A.equalsDeep(state, content())).toBe(true)
	A.freezeDeep(state)
	expect([unwrap(state), unwrap(state)[0].a].map(Object.isFrozen)).toEqual([true, true])
	expect(state[0].a[0]).toBe(1)
})

const edits = Object.entries({
	clear: (a) => A.clear(a) === a,
	insertAt: (a) => A.insertAt(a, 1, range(25_000)) === a,
	fillWith: (a) => A.fillWith(a, (i) => -i, 1) === a,
	removeAt: (a) => A.removeAt(a, 1, Infinity).length,
	replaceRange: (a) => A.replaceRange(a, 1, 5, range(30_000)).length,
	extract: (a) => A.extract(a, (n) => n % 3).length,
	spliceWhile: (a) => A.spliceWhile(a, 1, (n) => n < 7, -1).length,
	removeFirst: (a) => A.removeFirst(a, 2),
	pushUnique: (a) => A.pushUnique(a, -1, 1, -2),
})

it.each(edits)('%s wakes an effect once, however large the array', (_, edit) => {
	for (const size of [10, 300_000]) {
		const plain = range(size)
		const state = reactive(range(size))
		const reader = watched(() => state.slice())
		expect(edit(state)).toBe(edit(plain))
		expect(reader).toHaveBeenCalledTimes(2)
		expect(A.equals(state, plain)).toBe(true)
	}
})

it.each(edits)('%s does not subscribe its caller', (_, edit) => {
	const state = reactive(range(10))
	const writer = watched(() => edit(state))
	state.unshift(5)
	expect(writer).toHaveBeenCalledTimes(1)
})

it('wakes nobody when nothing changes', () => {
	const state = reactive(range(5))
	const reader = watched(() => state.slice())
	A.insertAt(state, 1, [])
	A.fillWith(state, (i) => i)
	A.extract(state, 9)
	A.removeFirst(state, 9)
	A.pushUnique(state, 1)
	expect(reader).toHaveBeenCalledTimes(1)
})

it('finds an element by its raw or its reactive form', () => {
	const [a, b, c] = rows()
	const state = reactive([a, b])
	expect(A.containsAll(state, [a, reactive(b)])).toBe(true)
	expect(A.pushUnique(state, a, reactive(b), c, reactive(c))).toBe(3)
	expect([A.removeFirst(state, a), A.removeFirst(state, reactive(c))]).toEqual([true, true])
	expect(state).toEqual([b])
})

it.each([
	'union',
	'intersection',
	'xor',
	'difference',
	'intersectAll',
	'commonPrefix',
	'containsAll',
	'equals',
	'isSubsequence',
	'isSubarray',
])('%s takes a raw object for its proxy, on either side of a reactive array', (name) => {
	const helper = Reflect.get(A, name)
	const [a, b, c] = rows()
	for (const other of [[a], [a, b], [a, c, 1]]) {
		expect(helper(reactive([a, b]), other)).toEqual(helper([a, b], other))
		expect(helper(other, reactive([a, b]))).toEqual(helper(other, [a, b]))
	}
})
