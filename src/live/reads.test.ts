import { expect, onTestFinished, test, vi } from 'vitest'
import { atomic, derived, effect, reactive, signal, unwrap } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { runsOf } from '../testing/runs'
import { isWatched } from '../testing/watched'
import { live } from '.'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

test.each([
	['an added key', (row) => row.extra, (row) => Object.assign(row, { extra: 1 })],
	['a deleted key', (row) => row.n, (row) => delete row.n],
	['a redefined key', (row) => row.n, (row) => Object.defineProperty(row, 'n', { get: () => 5 })],
	['a getter', (row) => row.double, (row) => row.n++],
	['a setter over a closure', (row) => row.hidden, (row) => Object.assign(row, { hidden: 7 })],
	['a prototype', (row) => row.extra, (row) => Object.setPrototypeOf(row, { extra: 1 })],
	['presence', (row) => 'extra' in row, (row) => Object.assign(row, { extra: undefined })],
	['the keys', (row) => Object.keys(row).length, (row) => Object.assign(row, { extra: 1 })],
	['a spread', (row) => ({ ...row }).n, (row) => row.n++],
	['an array method', (row) => row.tags.join(), (row) => row.tags.reverse()],
	['an index', (row) => row.tags[1], (row) => Object.assign(row.tags, { length: 1 })],
	['a length', (row) => row.tags.length, (row) => Object.assign(row.tags, { 4: 'e' })],
	['a Map', (row) => row.map.get(1), (row) => row.map.set(1, 2)],
	['a whole Map', (row) => [...row.map.values()].length, (row) => row.map.set(1, 2)],
	[
		'objects in a list',
		(row) => row.lines.reduce((sum, line) => sum + line.n, 0),
		(row) => row.lines[11].n++,
	],
])('a callback follows %s, for that row alone', (_, read, write) => {
	const makeRow = () => {
		let hidden = 0
		return {
			n: 1,
			tags: ['a', 'b'],
			map: new Map(),
			lines: times(12, () => ({ n: 1 })),
			get double() {
				return this.n * 2
			},
			get hidden() {
				return hidden
			},
			set hidden(value) {
				hidden = value
			},
		}
	}
	const rows = reactive(times(3, makeRow))
	const spy = vi.fn(read)
	const view = live(rows).map(spy)
	const seen = runsOf(() => view.value)
	write(rows[1])
	expect([seen.length, seen[1], spy.mock.calls.length]).toEqual([2, rows.map(read), 4])
})

test('a callback follows more keys than a mask has bits', () => {
	const rows = reactive(times(3, () => Object.fromEntries(times(50, (key) => [`k${key}`, 1]))))
	const column = signal(0)
	const source = live(rows)
	const totals = source.map((row) => Object.values(row).reduce((a, b) => a + b))
	const picked = source.map((row) => row[`k${column.value}`])
	for (let key = 0; key < 50; key++) {
		column.value = key
		void picked.value
		rows[1][`k${key}`]++
		expect([totals.value, picked.value]).toEqual([
			[50, 51 + key, 50],
			[1, 2, 1],
		])
	}
})

test('a row is followed in any number of lists, and any number of times in one', () => {
	const row = reactive({ n: 1 })
	const sums = times(70, () => live(reactive([row, row])).sum((item) => item.n))
	const total = () => sums.reduce((all, sum) => all + sum.value, 0)
	expect(total()).toBe(140)
	row.n = 2
	expect(total()).toBe(280)
})

test('a getter behind a condition that no longer holds is not run', () => {
	const state = reactive({ user: { name: 'a' }, rows: [{ on: true }, { on: true }] })
	const getter = vi.fn(() => state.user.name)
	const name = derived(getter)
	const views = [(row) => row.on && name.value, () => state.user && name.value].map((read) =>
		live(state.rows).map(read),
	)
	effect(() => views.map((view) => view.value))
	atomic(() => {
		state.user = null
		for (const row of state.rows) row.on = false
	})
	expect([getter.mock.calls.length, isWatched(name)]).toEqual([1, false])
})

test('a callback is not woken by its own write', () => {
	const rows = reactive([{ visits: 0 }, { visits: 0 }])
	const view = live(rows).map((row) => ++row.visits)
	expect([runsOf(() => view.value), view.value]).toEqual([[[1, 1]], [1, 1]])
})

test('a callback may change the source and read it', () => {
	const list = reactive([3, 1, 2, 4])
	const source = live(list)
	const view = source.sortBy((item) => {
		if (item === 1 && list.includes(2)) list.splice(2, 1, 7, 0)
		return item + 0 * source.length
	})
	expect(runsOf(() => view.value).at(-1)).toEqual([0, 1, 3, 4, 7])
})

test('a view lets go of a nested object that was replaced', async () => {
	const rows = reactive(times(5, () => ({ meta: { n: 1 } })))
	const source = live(rows)
	const sums = times(2, () => source.sum((row) => row.meta?.n))
	const seen = runsOf(() => sums.map((sum) => sum.value))
	const refs = rows.map((row, index) => {
		const ref = new WeakRef(unwrap(row.meta))
		row.meta = index % 2 ? null : { n: 2 }
		return ref
	})
	await collectGarbage()
	expect([seen.at(-1), refs.filter((ref) => ref.deref())]).toEqual([[6, 6], []])
})

test('with no FinalizationRegistry and no WeakRef, views work and dispose frees them', () => {
	onTestFinished(() => vi.unstubAllGlobals())
	for (const name of ['FinalizationRegistry', 'WeakRef']) vi.stubGlobal(name, undefined)
	const [list, least] = [reactive([1, 2]), signal(1)]
	const view = live(list).filter((item) => item >= least.value)
	const groups = view.groupBy(String)
	const ones = groups.get('1')
	least.value = 2
	expect([ones.length, view.value]).toEqual([0, [2]])
	view.dispose()
	expect(isWatched(least)).toBe(false)
})
