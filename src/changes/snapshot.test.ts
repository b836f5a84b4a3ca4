import { expect, test, vi } from 'vitest'
import { live } from '../live'
import {
	atomic,
	derived,
	effect,
	isReactive,
	reactive,
	signal,
	toPlain,
	unreactive,
} from '../reactive'
import { collectGarbage } from '../testing/gc'
import { runsOf } from '../testing/runs'
import { seeded } from '../testing/seeded'
import { snapshot } from '.'

const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, n: 0 }))

test('is a frozen copy with no proxy in it', () => {
	const make = (item) => ({
		list: [item],
		map: new Map([[item, item]]),
		set: new Set([item]),
		at: new Date(5),
	})
	const state = reactive(make(reactive({ n: 1 })))
	const copy = snapshot(state)
	expect(structuredClone(copy)).toEqual(make({ n: 1 }))
	expect([copy, copy.list, copy.list[0]].map(Object.isFrozen)).toEqual([true, true, true])
	expect(copy.at).not.toBe(state.at)
	state.list[0].n = 2
	expect([copy.list[0].n, [...snapshot(state).map.keys()][0].n]).toEqual([1, 2])
})

test('is the same until something changes, and then shares the rest', () => {
	const state = reactive({ rows: rowsOf(3), at: new Date(0), tags: new Set(['a']) })
	const first = snapshot(state)
	expect(snapshot(state)).toBe(first)
	state.rows[1].n++
	const second = snapshot(state)
	expect(second.rows.map((row, index) => row === first.rows[index])).toEqual([true, false, true])
	expect([second.at === first.at, second.tags === first.tags]).toEqual([true, true])
	expect(snapshot(state.rows)).toBe(second.rows)
	state.rows = state.rows.filter((row) => row.id)
	expect(snapshot(state.rows)[0]).toBe(second.rows[1])
})

test('is tracked, and a batch that changes nothing wakes nobody', () => {
	const state = reactive({ a: { n: 0 }, b: { n: 0 } })
	const removed = state.b
	const runs = runsOf(() => snapshot(state))
	state.a.n++
	atomic(() => {
		state.a.n++
		state.a.n--
	})
	delete state.b
	removed.n++
	expect(runs).toEqual([
		{ a: { n: 0 }, b: { n: 0 } },
		{ a: { n: 1 }, b: { n: 0 } },
		{ a: { n: 1 } },
	])
})

test('keeps shared references and cycles', () => {
	const state = reactive({ a: { n: 0 }, other: {} })
	state.b = state.a
	state.a.parent = state
	const first = snapshot(state)
	state.a.n++
	const copy = snapshot(state)
	expect([copy.a === copy.b, copy.a.parent === copy, copy.other === first.other]).toEqual([
		true,
		true,
		true,
	])
	expect([first.a.parent === first, first.a.n, copy.a.n]).toEqual([true, 0, 1])
})

test('gives the value of a signal, a derived value and a view, and follows it', () => {
	const count = signal(1)
	const rows = reactive(rowsOf(2))
	const state = reactive({
		count,
		double: derived(() => ({ n: count.value * 2 })),
		view: live(rows).filter((row) => row.id > 0),
	})
	const runs = runsOf(() => snapshot(state))
	count.value = 2
	rows[0].n++
	rows[1].n++
	expect(runs).toEqual([
		{ count: 1, double: { n: 2 }, view: [{ id: 1, n: 0 }] },
		{ count: 2, double: { n: 4 }, view: [{ id: 1, n: 0 }] },
		{ count: 2, double: { n: 4 }, view: [{ id: 1, n: 1 }] },
	])
	expect(runs[1].view).toBe(runs[0].view)
	expect(snapshot(state.view)).toBe(runs[2].view)
	expect(snapshot(count)).toBe(2)
})

test('follows signals among the rows of a long list', () => {
	const [inRow, asRow] = [signal(0), signal(0)]
	const state = reactive({ a: [...rowsOf(50), { inRow }], b: [...rowsOf(50), asRow] })
	for (let turn = 1; turn < 4; turn++) {
		snapshot(state)
		inRow.value = asRow.value = turn
		expect([snapshot(state).a[50].inRow, snapshot(state).b[50]]).toEqual([turn, turn])
	}
})

test('stores the result of a getter, and follows what it reads', () => {
	const rate = signal(2)
	const state = reactive({
		other: 0,
		item: {
			price: 3,
			get totals() {
				return [this.price * rate.value]
			},
		},
	})
	const first = snapshot(state)
	state.other++
	expect(snapshot(state).item).toBe(first.item)
	rate.value = 3
	expect(snapshot(state).item).toEqual({ price: 3, totals: [9] })
})

test('a getter may write, take a snapshot or throw', () => {
	const state = reactive({
		rows: rowsOf(40),
		get saved() {
			if (this.rows.length > 41) throw new Error('too many')
			this.read ??= true
			return snapshot(this.rows)
		},
	})
	expect(snapshot(state).read).toBe(true)
	state.rows.push({ id: 40 })
	expect([snapshot(state).rows.length, snapshot(state).saved.length]).toEqual([41, 41])
	state.rows.push({ id: 41 })
	expect(() => snapshot(state)).toThrow('too many')
	state.rows.shift()
	expect(snapshot(state).rows).toEqual(toPlain(state.rows))
})

test('an instance keeps its class, and its arrow fields do not stop a clone', () => {
	class Cart {
		prices = [1, 2]
		clear = () => this.prices.splice(0)
		get total() {
			return this.prices[0] + this.prices[1]
		}
	}
	const copy = snapshot(new (reactive(Cart))())
	expect([copy instanceof Cart, copy.total, isReactive(copy)]).toEqual([true, 3, false])
	expect(structuredClone(copy)).toEqual({ prices: [1, 2] })
})

test('leaves alone what stays raw', () => {
	const raw = {
		mesh: unreactive({ points: [] }),
		fixed: Object.freeze({ a: [] }),
		weak: new WeakMap(),
	}
	const copy = snapshot(reactive({ ...raw }))
	for (const key in raw) expect(copy[key]).toBe(raw[key])
	expect(Object.isFrozen(raw.mesh)).toBe(false)
})

test('takes a plain object around state, holes and a __proto__ key', () => {
	const state = reactive({ list: [], odd: JSON.parse('{"__proto__":1}') })
	const runs = runsOf(() => snapshot({ state }))
	state.list[4e9] = 1
	expect(Object.keys(runs[1].state.list)).toEqual(['4000000000'])
	expect(Object.keys(runs[1].state.odd)).toEqual(['__proto__'])
})

test('copes with a depth of 50,000', () => {
	const leaf = { n: 0 }
	let top = leaf
	for (let level = 0; level < 50_000; level++) top = { next: top }
	const state = reactive(top)
	snapshot(state)
	reactive(leaf).n++
	let node = snapshot(state)
	while (node.next) node = node.next
	expect(node.n).toBe(1)
})

test('a long list stays right through every kind of change', () => {
	const random = seeded(7)
	const list = reactive(rowsOf(60))
	const at = () => random.below(list.length)
	const edits = [
		() => Object.assign(list[at()] ?? {}, { n: random.below(3) }),
		() => Object.assign(list[at()] ?? {}, { n: random.below(3) }),
		() => list.push({ id: at() }),
		() => list.unshift(list[at()]),
		() => list.shift(),
		() => list.splice(at(), random.below(3), { id: at() }),
		() => list.reverse(),
		() => Reflect.set(list, at(), list[at()]),
		() => random.below(20) || delete list[at()],
		() => random.below(5) || list.splice(0, list.length, ...list.filter(Boolean)),
	]
	let [last, lastPlain] = [snapshot(list), toPlain(list)]
	for (let turn = 0; turn < 600; turn++) {
		for (let count = random.below(4); count--; ) random.pick(edits)()
		expect(last).toStrictEqual(lastPlain)
		;[last, lastPlain] = [snapshot(list), toPlain(list)]
	}
})

test('an edit reads the changed row alone', () => {
	const ownKeys = vi.fn(Reflect.ownKeys)
	const state = reactive({ rows: rowsOf(100).map((row) => new Proxy(row, { ownKeys })) })
	snapshot(state)
	ownKeys.mockClear()
	state.rows[50].n++
	state.rows.shift()
	expect(snapshot(state).rows[49].n).toBe(1)
	expect(ownKeys).toHaveBeenCalledTimes(1)
})

test('holds no earlier snapshot, no removed row and no list that a row has left', async () => {
	const state = reactive({ rows: rowsOf(50) })
	const refs = [snapshot(state), snapshot(state.rows), state.rows].map((held) => new WeakRef(held))
	state.rows = state.rows.slice()
	snapshot(state)
	refs.push(new WeakRef(state.rows.pop()))
	refs.push(new WeakRef(snapshot(reactive({ shared: state.rows }))))
	await collectGarbage()
	expect(refs.filter((ref) => ref.deref())).toEqual([])
	expect(snapshot(state).rows).toHaveLength(49)
})

test('an effect over a root that only it holds keeps running', async () => {
	const shared = reactive({ n: 0 })
	const seen = []
	effect(() => void seen.push(snapshot(reactive({ shared })).shared.n))
	await collectGarbage()
	shared.n++
	expect(seen).toEqual([0, 1])
})
