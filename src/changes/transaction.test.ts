import { expect, test } from 'vitest'
import { observe } from '../live'
import { derived, effect, reactive, signal, toPlain } from '../reactive'
import { runsOf } from '../testing/runs'
import { snapshot, transaction, undoHistory } from '.'

function fail(change) {
	const error = new Error('failed')
	const failing = () => {
		change()
		throw error
	}
	expect(() => transaction(failing)).toThrow(error)
}

test('runs as one batch, gives the value, and rolls back once', () => {
	const state = reactive({ n: 0 })
	const count = signal(0)
	const runs = runsOf(() => state.n + count.value)
	const { value, rollback } = transaction(() => ++state.n + ++count.value)
	rollback()
	state.n = 1
	rollback()
	expect([value, runs]).toEqual([2, [0, 2, 0, 1]])
})

test('a throw undoes the writes, and no reader of a value wakes', () => {
	const state = reactive({ n: 0, list: [{}], map: new Map([[1, 1]]), set: new Set() })
	const count = signal(0)
	const double = derived(() => count.value * 2)
	const runs = runsOf(() => [snapshot(state), state.list[0], state.list.length, double.value])
	fail(() => {
		state.n++
		count.value++
		state.list.pop().n = double.value
		state.map.clear()
		state.set.add(1)
		state.added = 1
	})
	expect([runs.length, snapshot(state) === runs[0][0], count.value]).toEqual([1, true, 0])
})

test('a deleted key comes back last, and as it was defined', () => {
	const state = reactive({
		a: 1,
		b: 2,
		get c() {
			return this.b
		},
	})
	fail(() => delete state.a && delete state.c)
	state.b = 3
	expect(Object.entries(state)).toEqual([
		['b', 3],
		['c', 3],
		['a', 1],
	])
})

test('what the effects write is not part of it', () => {
	const state = reactive({ n: 0, log: [] })
	effect(() => state.log.push(state.n))
	transaction(() => state.n++).rollback()
	expect(toPlain(state.log)).toEqual([0, 1, 0])
})

test('transactions nest', () => {
	const list = reactive([])
	const outer = transaction(() => {
		list.push(1)
		fail(() => list.push(2))
		transaction(() => list.push(3))
	})
	expect([...list]).toEqual([1, 3])
	fail(outer.rollback)
	expect([...list]).toEqual([1, 3])
	outer.rollback()
	expect([...list]).toEqual([])
})

test('an async function is a TypeError, and leaves no write', async () => {
	const state = reactive({ n: 0 })
	expect(() => transaction(async () => (state.n += await 1))).toThrow(TypeError)
	expect(() => transaction(() => Promise.resolve(state.n++))).toThrow('must not be async')
	expect(() => transaction()).toThrow('transaction: expected a function')
	await Promise.resolve()
	expect(state.n).toBe(0)
})

test('a place that has since been overwritten keeps the newer value', () => {
	const state = reactive({ a: 0, b: 0, c: 0, map: new Map(), count: signal(0) })
	const { rollback } = transaction(() => {
		state.a = state.b = state.count.value = 1
		state.a = 2
		delete state.c
		state.map.set('k', 1)
	})
	state.a = 1
	state.c = state.count.value = 9
	state.map.set('k', 9)
	rollback()
	expect(toPlain(state)).toEqual({ a: 1, b: 0, c: 9, map: new Map([['k', 9]]), count: 9 })
})

test('a write that is refused does not stop the rest of a rollback', () => {
	const state = reactive({ a: 0, b: 0 })
	const { rollback } = transaction(() => [state.a++, state.b++])
	observe(state, () => state.missing.n, { key: 'b', before: true })
	expect(rollback).toThrow(TypeError)
	expect(toPlain(state)).toEqual({ a: 0, b: 1 })
})

const swap = (list) => ([list[0], list[1]] = [list[1], list[0]])
const cases = [
	['an insertion that moved', (l, o) => l.push(o.x), (l, o) => l.reverse().push(o.z), 'dcbaz'],
	['an insertion that is gone', (l, o) => l.push(o.x), (l) => l.pop(), 'abcd'],
	[
		'insertions that were parted',
		(l, o) => l.push(o.x, o.y),
		(l, o) => l.splice(5, 0, o.z),
		'abcdz',
	],
	['a removal, by its neighbours', (l) => l.splice(2, 1), (l, o) => l.unshift(o.y, o.z), 'yzabcd'],
	['a removal that lost a neighbour', (l) => l.splice(2, 1), (l) => l.splice(0, 2), 'cd'],
	['a removal that lost both', (l) => l.splice(2, 1), (l) => l.splice(0), 'c'],
	['a removal that was put back', (l) => l.shift(), (l, o) => l.push(o.a), 'bcda'],
	['a replacement that moved', (l, o) => (l[1] = o.x), (l) => l.shift(), 'bcd'],
	['a replacement that was overwritten', (l, o) => (l[1] = o.x), (l, o) => (l[1] = o.z), 'azcd'],
	['a move of what is gone', (l) => l.push(l.shift()), (l) => l.pop(), 'bcd'],
	['a swap that moved', swap, (l, o) => l.unshift(o.z), 'zabcd'],
	['a swap of what is gone', swap, (l) => l.splice(1, 1), 'bcd'],
	['a new order', (l) => l.reverse(), (l, o) => l.splice(1, 1, o.z), 'azbd'],
]

test.each(cases)('in a list, finds %s', (_, change, between, expected) => {
	const items = reactive(Object.fromEntries([...'abcdxyz'].map((name) => [name, { name }])))
	const list = reactive([items.a, items.b, items.c, items.d])
	const { rollback } = transaction(() => change(list, items))
	between(list, items)
	rollback()
	expect(list.map(({ name }) => name).join('')).toBe(expected)
})

test.each([
	['an insertion', (l) => l.push(7), (l) => l.unshift(9), [9, 0, 0, 1, 0]],
	['an assignment that moved', (l) => (l[1] = 5), (l) => l.unshift(9), [9, 0, 0, 1, 0]],
	['no other cell than its own', (l) => (l[1] = 1), (l) => (l[1] = 2), [0, 2, 1, 0]],
	['what is left of a fill', (l) => l.fill(5), (l) => (l[0] = 9), [9, 0, 1, 0]],
	['a hole that was filled', (l) => delete l[2], (l) => (l[2] = 9), [0, 0, 9, 0]],
])('in a list of numbers, finds %s', (_, change, between, expected) => {
	const list = reactive([0, 0, 1, 0])
	const { rollback } = transaction(() => change(list))
	between(list)
	rollback()
	expect([...list]).toEqual(expected)
})

test('takes back writes to a sparse list, to 200,000 items and to a weak collection', () => {
	const key = {}
	const state = reactive({
		list: [1],
		many: new Array(200_000).fill(1),
		weak: new WeakMap([[key, 1]]),
	})
	state.list[4e9] = 2
	fail(() => {
		state.list.length = state.many.length = 0
		state.list[3e9] = 3
		state.weak.set(key, 2)
	})
	expect([Object.keys(state.list), state.many.length, state.weak.get(key)]).toEqual([
		['0', '4000000000'],
		200_000,
		1,
	])
})

test.each(['012', '021', '102', '120', '201', '210'])(
	'transactions on one place that are all rolled back, in the order %s, leave no trace',
	(order) => {
		const state = reactive({ n: 0, byKey: new Map(), count: signal(0) })
		const history = undoHistory(state)
		const pending = [1, 2, 3].map((n) =>
			transaction(() => {
				state.n = state.count.value = n
				state.byKey.set('key', n)
			}),
		)
		for (const index of order) pending[index].rollback()
		expect([state.n, state.count.value, state.byKey.size]).toEqual([0, 0, 0])
		expect(history.canUndo).toBe(false)
	},
)

test('a write that was refused does not reach under one that was kept, or one made afterwards', () => {
	const state = reactive({ n: 0 })
	const [first, , third] = [1, 2, 3].map((n) => transaction(() => Object.assign(state, { n })))
	first.rollback()
	third.rollback()
	expect(state.n).toBe(2)
	state.n = 1
	transaction(() => state.n++).rollback()
	expect(state.n).toBe(1)
})
