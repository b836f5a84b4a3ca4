import Decimal from 'decimal.js'
import { expect, test, vi } from 'vitest'
import { live } from '../live'
import {
	derived,
	effect,
	isReactive,
	reactive,
	signal,
	toPlain,
	unreactive,
	unwrap,
} from '../reactive'
import { findRecord } from '../reactive/internal'
import { runsOf } from '../testing/runs'
import { onPatch, reconcile, snapshot } from '.'

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, tags: ['a'], n: 0 }))

function patchesOf(state, change) {
	const calls = []
	const stop = onPatch(state, (patches) => calls.push(patches))
	change()
	stop()
	expect(calls.length).toBeLessThan(2)
	return calls.flat().map(({ op, path }) => `${op} ${path.join('.')}`)
}

test('makes the fewest writes, as one batch, and returns the target', () => {
	const state = reactive({ rows: rowsOf(1000), gone: 1 })
	const rows = rowsOf(1000)
	rows[5].n = 1
	rows.splice(500, 1)
	rows.splice(900, 0, { id: 'new' })
	rows.push(rows.shift())
	const patches = patchesOf(state, () => expect(reconcile(state, { rows })).toBe(state))
	expect(patches).toEqual([
		'remove gone',
		'add rows.1000',
		'add rows.901',
		'remove rows.500',
		'remove rows.0',
		'replace rows.4.n',
	])
	expect(toPlain(state)).toEqual({ rows })
})

test('a matched item keeps its identity wherever it moves, watched or not', () => {
	const raws = rowsOf(3)
	const list = reactive([...raws])
	reconcile(list, [{ id: 2 }, null, { id: 0 }, { id: 9 }])
	expect(unwrap(list).map((row) => raws.indexOf(row))).toEqual([2, -1, 0, -1])
	expect(toPlain(list)).toEqual([{ id: 2 }, null, { id: 0 }, { id: 9 }])
})

test.each([
	['a name', 'sku'],
	['a function', (item) => item.sku],
	['a function that gives an array', (item) => [item.sku, 1]],
	['a function that gives a date', (item) => new Date(item.sku)],
])('the key may be %s', (_, key) => {
	const list = reactive([{ sku: 1 }, null, { sku: 2 }])
	const [one, , two] = list
	reconcile(list, [{ sku: 2 }, { sku: 1 }, null], { key })
	expect([list[0] === two, list[1] === one, list[2]]).toEqual([true, true, null])
})

test('items with no key match by position, and equal keys pair in order', () => {
	const list = reactive([{ n: 1 }, { id: 1, n: 2 }, { id: 1, n: 3 }])
	const before = [...list]
	reconcile(list, [{ n: 4 }, { id: 7 }, { id: 1, n: 5 }, { id: 1, n: 6 }, { id: 1 }])
	expect(list.map((item) => before.indexOf(item))).toEqual([0, -1, 1, 2, -1])
	expect(before.map(({ n }) => n)).toEqual([4, 5, 6])
})

test('a list of plain values is written where it differs', () => {
	const list = reactive([0, 0, 1, 0, 2, 3])
	expect(patchesOf(list, () => reconcile(list, [0, 0, 0, 0, 2, 4]))).toEqual([
		'replace 5',
		'replace 2',
	])
	expect(patchesOf(list, () => reconcile(list, [9, 0, 0, 0, 0, 2, 4]))).toEqual(['add 0'])
})

test('a Map matches by its keys, and takes an array of rows', () => {
	const map = reactive(
		new Map([
			[1, { id: 1, n: 0 }],
			[2, { id: 2 }],
		]),
	)
	const one = map.get(1)
	reconcile(
		map,
		new Map([
			[1, { id: 1, n: 1 }],
			[3, 3],
		]),
	)
	expect([[...map.keys()], map.get(1) === one, one.n]).toEqual([[1, 3], true, 1])
	reconcile(reactive({ map }), { map: [{ id: 4 }, { id: 1, n: 2 }] })
	expect([[...map.keys()], map.get(1) === one, one.n]).toEqual([[1, 4], true, 2])
	expect(() => reconcile(map, [{ id: 1 }, {}])).toThrow('reconcile: row 1 has no key')
})

test('a Set gets the missing adds and deletes, and equal dates are no change', () => {
	const state = reactive({ set: new Set([1, 2]), at: new Date(1), due: new Date(1) })
	const next = { set: new Set([2, 3]), at: new Date(1), due: new Date(2) }
	expect(patchesOf(state, () => reconcile(state, next))).toEqual([
		'replace due',
		'remove set.1',
		'add set.3',
	])
	expect(state.due).not.toBe(next.due)
})

test('an instance keeps its class, methods and arrow fields', () => {
	class Counter {
		#step = 1
		n = 0
		extra = 1
		bump = () => (this.n += this.#step)
		get step() {
			return this.#step
		}
		set step(step) {
			this.#step = step
		}
		get double() {
			return this.n * 2
		}
		reset() {}
	}
	const counter = new (reactive(Counter))()
	const state = reactive({ counter })
	reconcile(state, { counter: { n: 5, step: 2, double: 0, reset: 0, bump: 0 } })
	state.counter.bump()
	expect([state.counter === counter, counter.double, Object.keys(counter)]).toEqual([
		true,
		14,
		['n', 'bump'],
	])
	const other = new (reactive(Counter))()
	reconcile(state, { counter, other })
	expect(state.other.bump()).toBe(1)
})

test('a value of another kind is replaced, and so is an instance that is a value', () => {
	class Cat {}
	class Dog {}
	const zero = new Decimal(0)
	const state = reactive({ a: {}, b: [], c: new Set(), d: 1, pet: new Cat(), price: zero })
	const next = { a: [], b: {}, c: new Map(), d: {}, pet: new Dog(), price: new Decimal(2) }
	reconcile(state, next)
	expect(toPlain(state)).toStrictEqual(next)
	expect([`${zero}`, `${state.price.plus(1)}`]).toEqual(['0', '3'])
})

test('cycles end, and what is new refers back to the target', () => {
	const make = (count) => {
		const root = { children: [] }
		for (let id = 0; id < count; id++) root.children.push({ id, parent: root })
		return root
	}
	const state = reactive(make(1))
	reconcile(state, make(2))
	expect(state.children.map(({ parent }) => parent === state)).toEqual([true, true])
})

test('a swap never leaves one object in two places', () => {
	const state = reactive({ a: { n: 1 }, b: { n: 2 }, list: [{ n: 3 }, { n: 4 }] })
	reconcile(state, { a: state.b, b: state.a, list: [state.list[1], state.list[0]] })
	expect(toPlain(state)).toEqual({ a: { n: 2 }, b: { n: 1 }, list: [{ n: 4 }, { n: 3 }] })
})

test('an object in two places stays shared while they agree, and stays with its key when they part', () => {
	const rows = rowsOf(2)
	const state = reactive({ selected: rows[0], page: { rows } })
	const first = state.selected
	reconcile(state, { selected: { id: 0, n: 1 }, page: { rows: [{ id: 0, n: 1 }, { id: 1 }] } })
	expect([state.selected === first, state.page.rows[0] === first]).toEqual([true, true])
	const next = { selected: { id: 1 }, page: { rows: [{ id: 0, n: 1 }, { id: 1 }] } }
	reconcile(state, next)
	expect([toPlain(state), state.page.rows[0] === first]).toEqual([next, true])
})

test('what is new is copied in, so next may be frozen and is never held', () => {
	const next = snapshot(reactive({ rows: rowsOf(1), map: new Map([[1, {}]]) }))
	const state = reconcile(reactive({}), next)
	state.rows[0].tags.push('b')
	state.map.get(1).n = 1
	expect([isReactive(state.rows[0]), next.rows[0].tags, next.map.get(1)]).toEqual([true, ['a'], {}])
})

test('equal data wakes nobody and makes no proxy', () => {
	const make = () => ({
		rows: rowsOf(200),
		map: new Map([[{}, new Set([{ n: NaN }])]]),
		fixed: Object.freeze([1]),
	})
	const raw = make()
	reconcile(reactive(raw), make())
	expect([raw.rows, raw.rows[0], raw.map].filter(findRecord)).toEqual([])
	const runs = runsOf(() => toPlain(reactive(raw)))
	reconcile(reactive(raw), make())
	expect(runs).toHaveLength(1)
})

test('a view re-runs callbacks for the changed rows alone', () => {
	const state = reactive({ rows: rowsOf(100) })
	const callback = vi.fn((row) => row.n)
	const view = live(() => state.rows).map(callback)
	effect(() => view.value)
	callback.mockClear()
	const rows = rowsOf(100).slice(1)
	rows[9].n = 1
	rows.splice(50, 0, { id: 100, n: 2 }, rows.pop())
	reconcile(state, { rows })
	expect(callback.mock.calls.map(([row]) => row.id).sort()).toEqual([10, 100])
	expect(view.value).toEqual(rows.map(({ n }) => n))
})

test('writes to a signal, and leaves alone what is computed or stays raw', () => {
	const count = signal(1)
	const mesh = unreactive({ points: [1] })
	const state = reactive({
		count,
		double: derived(() => count.value * 2),
		mesh,
		get big() {
			return count.value > 1
		},
	})
	const other = unreactive({})
	reconcile(state, { count: 2, double: 0, big: false, mesh: { points: [2] }, other })
	expect(toPlain(state)).toEqual({
		count: 2,
		double: 4,
		big: true,
		mesh: { points: [2] },
		other: {},
	})
	expect([state.count === count, mesh.points, state.other === other]).toEqual([true, [1], true])
})

test('reaches no prototype', () => {
	class Model {}
	const state = reactive({ plain: {}, model: new Model() })
	const attack = '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}'
	reconcile(state, JSON.parse(`{"plain":${attack},"model":${attack},"added":${attack}}`))
	expect(
		[{}, new Model(), state.plain, state.model, state.added].filter((item) => item.bad),
	).toEqual([])
	expect([JSON.stringify(state.plain), state.model.constructor]).toEqual([attack, Model])
})

test('copes with a depth of 50,000, a sparse list and 200,000 new items', () => {
	const chain = (n) => Array.from({ length: 50_000 }).reduce((next) => ({ next }), { n })
	let node = unwrap(reconcile(reactive(chain(0)), chain(1)))
	while (node.next) node = node.next
	expect(node.n).toBe(1)
	const sparse = Object.assign([], { 4e9: 1 })
	expect(Object.keys(reconcile(reactive([1]), sparse))).toEqual(['4000000000'])
	const many = Array.from({ length: 200_000 }, (_, index) => index)
	expect(unwrap(reconcile(reactive(['a']), many)).join()).toBe(many.join())
})

test('bad input is refused, and leaves the target whole', () => {
	const state = reactive({ n: 0, rows: [{ id: 1 }], sealed: Object.seal({ n: 0 }) })
	expect(() => reconcile(state, [])).toThrow('reconcile: next must be of the same kind')
	expect(() => reconcile(1, {})).toThrow('reconcile: the target must be')
	expect(() => reconcile(state, {}, { key: {} })).toThrow('reconcile: key must be')
	expect(() => reconcile(state, { n: 1, rows: [{}] }, { key: (row) => row.a.b })).toThrow(TypeError)
	expect(() => reconcile(state, { n: 1, sealed: { n: 1, added: 1 } })).toThrow(TypeError)
	expect(toPlain(state)).toEqual({ n: 0, rows: [{ id: 1 }], sealed: { n: 0 } })
})
