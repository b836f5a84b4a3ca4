import { inspect } from 'node:util'
import { describe, expect, test, vi } from 'vitest'
import { naturalCompare } from '../array'
import { atomic, derived, effect, reactive, signal } from '../reactive'
import { runsOf } from '../testing/runs'
import { live, observe } from '.'

const rowsOf = (...numbers) => reactive(numbers.map((n, id) => ({ n, id })))
const many = (count) =>
	reactive(Array.from({ length: count }, (_, id) => ({ id, n: (id * 7919) % count })))
const n = (row) => row.n
const ids = (view) => view.value.map((row) => row.id)
const itself = (item) => item

describe('sortBy', () => {
	test('turns with a getter, re-runs no callback and keeps ties in source order', () => {
		const order = signal('asc')
		const key = vi.fn(n)
		const view = live(rowsOf(2, 1, 2)).sortBy(key, () => order.value)
		const seen = runsOf(() => ids(view).join(''))
		order.value = 'desc'
		expect([seen, key.mock.calls.length]).toEqual([['102', '021'], 3])
	})

	test('takes a comparison of keys, and an order for each part of a key', () => {
		const names = live(reactive(['a10', 'B1', 'a9']))
		const collator = new Intl.Collator('en')
		expect(names.sortBy(itself, { compare: collator.compare }).value).toEqual(['a10', 'a9', 'B1'])
		const natural = { order: () => 'desc', compare: naturalCompare }
		expect(names.sortBy((name) => name.toLowerCase(), natural).value).toEqual(['B1', 'a10', 'a9'])
		const parts = (name) => [name.length, name.toLowerCase()]
		expect(names.sortBy(parts, ['asc', natural]).value).toEqual(['B1', 'a9', 'a10'])
		expect(names.sortBy(parts, () => ['desc']).value).toEqual(['a10', 'a9', 'B1'])
	})

	test('gives a comparison its Dates, and follows what it reads', () => {
		const sign = signal(1)
		const compare = (a, b) => sign.value * (a.getTime() - b.getTime())
		const view = live(rowsOf(2, 1)).sortBy((row) => new Date(row.n), { compare })
		const seen = runsOf(() => view.at(0).n)
		sign.value = -1
		expect(seen).toEqual([1, 2])
	})

	test('throws what a comparison or a getter threw, until the cause is mended', () => {
		const rows = rowsOf('b', 'a')
		const order = signal('asc')
		const compare = (a, b) => a.localeCompare(b.toString())
		const page = live(rows)
			.sortBy(n, { order: () => order.value, compare })
			.slice(0, 2)
		expect(ids(page)).toEqual([1, 0])
		rows.push({ n: null, id: 2 })
		expect(() => page.value).toThrow(TypeError)
		rows[2].n = 'c'
		expect(ids(page)).toEqual([1, 0])
		rows[2].n = 'A'
		order.value = 'up'
		expect(() => page.value).toThrow("sortBy: order must be 'asc' or 'desc'")
		order.value = 'desc'
		expect(ids(page)).toEqual([0, 2])
	})

	test('names what is wrong with an order', () => {
		const view = live(rowsOf(1))
		expect(() => view.sortBy(n, (a, b) => a - b)).toThrow('pass a comparison as { compare }')
		expect(() => view.sortBy(n, { compare: 1 })).toThrow('sortBy: compare must be a function')
		for (const order of [['up'], { order: 'up' }, { direction: 'asc' }, null])
			expect(() => view.sortBy(n, order)).toThrow(RangeError)
	})

	test('orders only what is read, and an edit straight afterwards compares a handful', () => {
		const rows = many(20_000)
		let comparisons = 0
		const compare = (a, b) => ++comparisons && a - b
		const start = signal(0)
		const sorted = live(rows).sortBy(n, { compare })
		const page = sorted.slice(
			() => start.value,
			() => start.value + 20,
		)
		const count = (act) => {
			comparisons = 0
			act()
			return comparisons
		}
		expect(count(() => effect(() => page.value))).toBeLessThan(30_000)
		expect(count(() => Object.assign(rows[9000], { n: 15_000.5 }))).toBeLessThan(100)
		expect(count(() => Object.assign(start, { value: 10_000 }))).toBeLessThan(60_000)
		expect(page.at(0).n).toBe(10_000)
		expect(count(() => sorted.value)).toBeLessThan(20_000 * 16)
	})

	test('ends with a comparison that contradicts itself', () => {
		const view = live(many(500)).sortBy(n, { compare: () => 1 })
		expect(new Set([view.at(0), view.at(250), ...view]).size).toBe(500)
	})
})

describe('keyBy', () => {
	test('is a read-only Map in which the last item wins, and wakes a reader for its key alone', () => {
		const rows = rowsOf(1, 2, 1)
		const map = live(rows).keyBy(n)
		expect([...map]).toEqual([...new Map(rows.map((row) => [row.n, row]))])
		const seen = [() => map.get(1)?.id, () => map.get(3)?.id, () => map.has(1), () => map.size].map(
			runsOf,
		)
		rows[1].n = 3
		rows.pop()
		rows.push({ n: 4, id: 4 })
		expect(seen).toEqual([[2, 0], [undefined, 1], [true], [2, 3]])
		expect(live(map).value).toEqual([...rows])
		expect(() => map.set(1, rows[0])).toThrow('keyBy: the Map is read-only')
		expect(() => observe(map, () => {})).toThrow('observe live(map) instead')
	})

	test('is current for a derived value that nothing watches', () => {
		const rows = rowsOf(1)
		const map = live(rows).keyBy(n)
		const found = derived(() => map.get(2)?.id)
		expect(found.value).toBe(undefined)
		rows[0].n = 2
		expect(found.value).toBe(0)
	})

	test('a join re-runs the rows of the key that changed, and no other', () => {
		const users = reactive(Array.from({ length: 100 }, (_, id) => ({ id, name: `u${id}` })))
		const byId = live(users).keyBy((user) => user.id)
		const join = vi.fn((row) => ({ row, user: byId.get(row.n % 101) }))
		const name = vi.fn(({ user }) => user?.name)
		const names = live(many(1010)).map(join).map(name)
		effect(() => names.value)
		const callsOf = (change) => {
			for (const spy of [join, name]) spy.mockClear()
			change()
			return [join, name].map((spy) => spy.mock.calls.length)
		}
		expect(callsOf(() => Object.assign(users[5], { name: 'Ann' }))).toEqual([0, 10])
		expect(callsOf(() => users.push({ id: 100, name: 'Bo' }))).toEqual([10, 10])
		expect(callsOf(() => users.reverse())).toEqual([0, 0])
		expect(names.value.filter((text) => text === 'Ann' || text === 'Bo').length).toBe(20)
	})
})

describe('whereIn and between', () => {
	test('whereIn takes any iterable but a string, and keeps all for undefined', () => {
		const view = live(rowsOf(3, 1, 2, 1))
		const chosen = reactive(new Set([2]))
		const views = [[1, 3], chosen, [2].values(), undefined, () => []].map((values) =>
			view.whereIn(n, values),
		)
		expect(views.map((each) => ids(each).join(''))).toEqual(['013', '2', '2', '0123', ''])
		chosen.add(3)
		expect(ids(views[1])).toEqual([0, 2])
		for (const values of ['12', 1, null]) {
			expect(() => view.whereIn(n, values)).toThrow('whereIn: values must be an iterable')
			expect(() => view.whereIn(n, () => values).value).toThrow('whereIn: values must')
		}
	})

	test('between includes its low bound, and a missing key is in no range that has a bound', () => {
		const view = live(rowsOf(3, NaN, 1, null, 2, undefined))
		const ranges = [[1, 3], [2], [undefined, 2], [], [3, 1]]
		expect(ranges.map((bounds) => ids(view.between(n, ...bounds)).join(''))).toEqual([
			'24',
			'04',
			'2',
			'012345',
			'',
		])
		expect(
			ids(
				view.between(
					(row) => new Date(row.n ?? NaN),
					new Date(2),
					() => new Date(9),
				),
			),
		).toEqual([0, 4])
		expect(live(reactive(['a', 'b', 'c'])).between(itself, 'b').value).toEqual(['b', 'c'])
	})

	test.each([
		['between', (view, key, limit) => view.between(key, 0, () => limit.value)],
		['whereIn', (view, key, limit) => view.whereIn(key, () => new Array(limit.value).keys())],
	])('%s re-runs no key, and passes on only the rows that move', (_, choose) => {
		const [key, amount, limit] = [vi.fn(n), vi.fn(n), signal(1000)]
		const chosen = choose(live(many(5000)), key, limit)
		const total = chosen.sum(amount)
		const seen = runsOf(() => total.value)
		const records = []
		observe(chosen, ({ added, removed }) => records.push(added.length + removed.length))
		limit.value = 1003
		expect([key.mock.calls.length, amount.mock.calls.length]).toEqual([5000, 1003])
		expect([seen, records]).toEqual([
			[499_500, 502_503],
			[1, 1, 1],
		])
	})
})

describe('a key that is a Date or a plain array means its value', () => {
	const create = () =>
		reactive(
			[
				[1, 'a'],
				[1, 'b'],
				[1, 'a'],
				['1', 'a'],
			].map(([week, team], id) => ({ week, team, id })),
		)
	const pair = (row) => [row.week, row.team]

	test('in groupBy, keyBy, unique and whereIn', () => {
		const rows = create()
		const view = live(rows)
		const groups = view.groupBy(pair)
		expect([...groups.keys()]).toEqual([
			[1, 'a'],
			[1, 'b'],
			['1', 'a'],
		])
		expect([ids(groups.get([1, 'a'])), view.keyBy(pair).get([1, 'a']).id]).toEqual([[0, 2], 2])
		expect([ids(view.unique(pair)), ids(view.whereIn(pair, [[1, 'b']]))]).toEqual([[0, 1, 3], [1]])
		const seen = runsOf(() => groups.get([2, 'b'])?.length)
		atomic(() => Object.assign(rows[1], { week: 2 }))
		expect([seen, groups.has([1, 'b'])]).toEqual([[undefined, 1], false])
		const days = view.groupBy((row) => new Date(+row.week))
		expect([[...days.keys()], days.get(new Date(1)).length, days.has(1)]).toEqual([
			[new Date(1), new Date(2)],
			3,
			false,
		])
	})

	test('and no two different keys meet', () => {
		const cyclic = []
		cyclic.push(cyclic)
		const keys = [
			[],
			[[]],
			[''],
			['a', 'b'],
			['a,b'],
			[1],
			['1'],
			[1n],
			[null],
			[undefined],
			['null'],
			[{}],
			[{}],
		]
		keys.push(
			[Symbol('a')],
			[Symbol('a')],
			[new Date(1)],
			new Date(1),
			'\0[]',
			'\0d1;',
			cyclic,
			reactive([1]),
			reactive([1]),
		)
		const map = live(() => keys.keys()).keyBy((at) => keys[at])
		expect(keys.map((key) => map.get(key))).toEqual([...keys.keys()])
		expect([...map.values()]).toEqual([...keys.keys()])
		expect([...map.keys()]).toContain('\0[]')
	})
})

test('views and their Maps print their items, and subscribe nobody', () => {
	const list = reactive([1, 2, 3])
	const view = live(list)
	const seen = runsOf(() =>
		inspect([view, view.groupBy((item) => item % 2), view.keyBy(String)], { depth: 3 }),
	)
	list.pop()
	expect(seen.map((text) => text.replace(/\s+/g, ' '))).toEqual([
		"[ View(3) [ 1, 2, 3 ], Map(2) { 1 => View(2) [ 1, 3 ], 0 => View(1) [ 2 ] }, Map(3) { '1' => 1, '2' => 2, '3' => 3 } ]",
	])
	view.dispose()
	expect(inspect(view)).toMatch('disposed')
})
