import { describe, expect, test, vi } from 'vitest'
import { atomic, derived, effect, isReactive, ReactiveError, reactive, signal } from '../reactive'
import { disposeKey } from '../shared/dispose'
import { runsOf } from '../testing/runs'
import { live } from '.'

const rowsOf = (...numbers) => reactive(numbers.map((n) => ({ n })))
const n = (row) => row.n

describe('live', () => {
	test('follows an array, a Set, the values of a Map and any iterable of a getter', () => {
		const [list, set, map] = [reactive([1]), reactive(new Set([1])), reactive(new Map([['a', 1]]))]
		const generated = live(function* () {
			yield* list
		})
		const views = [live(list), live(set), live(map), generated, live(() => new Map(map))]
		for (const view of views) expect(view.value).toEqual([1])
		list.push(2)
		set.add(2)
		map.set('b', 2)
		for (const view of views) expect(view.value).toEqual([1, 2])
	})

	test('keeps what it computed for items that a new source still has', () => {
		const state = reactive({ rows: [{ n: 1 }, { n: 2 }] })
		const view = live(() => state.rows).map((row) => ({ row }))
		const [, second] = view.value
		state.rows = [state.rows[1], { n: 3 }]
		expect(view.at(0)).toBe(second)
	})

	test('names what is wrong with an argument', () => {
		for (const plain of [[], new Set(), new Map()])
			expect(() => live(plain)).toThrow(/wrap it in reactive/)
		for (const other of [null, 1, reactive({}), reactive(new WeakMap())])
			expect(() => live(other)).toThrow(TypeError)
		expect(() => live(() => null).value).toThrow('live: the getter must return an iterable')
		const view = live(reactive(['a']))
		const names = 'map filter flatMap unique sortBy sort groupBy count sum average min max some'
		for (const name of `${names} every find reduce reduceRight`.split(' '))
			expect(() => view[name]('n')).toThrow(`${name}: expected a function`)
		expect(() => view.sortBy(n, 'up')).toThrow(RangeError)
		expect(() => view.slice('1')).toThrow('slice: a bound')
		expect(() => view.sum().value).toThrow('sum: expected a number')
	})

	test('reads holes as undefined, and tells -0 from 0', () => {
		const list = reactive([0])
		const view = live(list).map((item) => 1 / item)
		list[2] = 1
		expect(view.value).toEqual([Infinity, NaN, 1])
		list[0] = -0
		expect(view.at(0)).toBe(-Infinity)
	})

	test('views, groups and aggregates can be kept in reactive state', () => {
		const rows = rowsOf(1)
		const view = live(rows)
		const state = reactive({ view, groups: view.groupBy(n), total: view.sum(n) })
		const seen = runsOf(() => [
			state.view.length,
			state.groups.size,
			state.groups.get(2)?.length,
			[...state.groups.keys()],
			state.total.value,
		])
		rows.push({ n: 2 })
		expect(seen).toEqual([
			[1, 1, undefined, [1], 1],
			[2, 2, 1, [1, 2], 3],
		])
	})
})

describe('reading', () => {
	test('value is plain, read-only, and the same until the view changes', () => {
		const rows = rowsOf(1, 2)
		const view = live(rows).filter(n)
		const { value } = view
		expect([isReactive(value), Object.isFrozen(value)]).toEqual([false, true])
		rows[0].n = 5
		rows.push(rows.pop())
		expect(view.value).toBe(value)
		rows[0].n = 0
		expect([view.value.length, value.length]).toEqual([1, 2])
	})

	test('length, at, iteration and JSON are those of an array', () => {
		const view = live(reactive([1, 2, 3]))
		const freeze = vi.spyOn(Object, 'freeze')
		const indexes = [0, -1, 3, -4, 1.7, NaN, -0.5, Infinity]
		const read = [view.length, ...indexes.map((index) => view.at(index))]
		const builds = freeze.mock.calls.length
		freeze.mockRestore()
		expect(builds).toBe(0)
		expect(read).toEqual([3, ...indexes.map((index) => [1, 2, 3].at(index))])
		expect([[...view], JSON.stringify(view), `${view}`]).toEqual([[1, 2, 3], '[1,2,3]', '1,2,3'])
	})

	test('readers wake only when what they read changes', () => {
		const rows = rowsOf(1, 2, 3, 4)
		const sorted = live(rows).sortBy(n)
		const top = sorted.slice(0, 2)
		const reads = [() => top.value, () => sorted.length, () => sorted.at(0)].map(runsOf)
		rows[2].n = 9
		expect(reads.map((seen) => seen.length)).toEqual([1, 1, 1])
		rows[1].n = 8
		expect(reads.map((seen) => seen.length)).toEqual([2, 1, 1])
	})

	test('no effect sees one view updated and its sibling not', () => {
		const rows = rowsOf(1, 2)
		const source = live(rows)
		const [odd, total] = [source.filter((row) => row.n % 2), source.sum(n)]
		const seen = runsOf(() => `${odd.length} ${total.value}`)
		rows[1].n = 3
		atomic(() => {
			rows.pop()
			expect(total.value).toBe(1)
			rows[0].n = 2
		})
		expect(seen).toEqual(['1 3', '2 4', '0 2'])
	})
})

describe('operators', () => {
	test('sorts order keys as compare does, and follow array keys', () => {
		const mixed = live(reactive([undefined, 'a', 10, null, NaN, 9]))
		expect(mixed.sortBy((item) => item).value).toEqual([9, 10, 'a', NaN, null, undefined])
		expect(mixed.sort().value).toEqual([9, 10, 'a', NaN, null, undefined])
		const pairs = reactive([[1], [2], [3]])
		const [sorted, least] = [live(pairs).sortBy((pair) => pair), live(pairs).min()]
		expect([sorted.at(0), least.value]).toEqual([[1], [1]])
		pairs[2][0] = 0
		expect(sorted.at(0)).toBe(pairs[2])
		expect(least.value).toBe(pairs[2])
	})

	test('flatMap follows inner arrays and views', () => {
		const inner = reactive([1])
		const view = live(reactive([0, 1, 2])).flatMap((at) => [inner, live(inner), 7][at])
		expect(view.value).toEqual([1, 1, 7])
		inner.push(2)
		expect(view.value).toEqual([1, 2, 1, 2, 7])
	})

	test('concat takes views, reactive and plain arrays, and single values', () => {
		const list = reactive([1])
		const view = live(list).concat(live(list), list, [8, [9]], 'x')
		list[0] = 2
		expect(view.value).toEqual([2, 2, 2, 8, [9], 'x'])
	})

	test('groupBy is a read-only, tracked Map with no empty group', () => {
		const rows = rowsOf(1, 2, 1)
		const groups = live(rows).groupBy(n)
		const two = groups.get(2)
		const [keys, ones] = [runsOf(() => [...groups.keys()]), runsOf(() => groups.get(1).value)]
		rows[1].n = 3
		expect([groups.has(2), groups.size, two.length]).toEqual([false, 2, 0])
		rows[1].n = 2
		expect(groups.get(2)).toBe(two)
		expect([keys.join(' '), ones.length, two.length]).toEqual(['1,2 1,3 1,2', 1, 1])
		const visited = []
		groups.forEach((group, key) => void visited.push([key, group.length]))
		expect(visited.join(' ')).toBe('1,2 2,1')
		for (const name of ['set', 'delete', 'clear']) expect(() => groups[name](1)).toThrow(TypeError)
		two.dispose()
		expect(groups.get(2).length).toBe(1)
	})

	test('aggregates skip gaps, and have an answer for an empty view', () => {
		const list = reactive([2, null, 4, undefined])
		const view = live(list)
		const all = [view.count(), view.sum(), view.average(), view.min(), view.max()]
		const read = () => all.map((result) => result.value)
		expect(read()).toEqual([4, 6, 3, 2, 4])
		list.push(NaN, Infinity)
		expect(read()).toEqual([6, NaN, NaN, 2, Infinity])
		list.splice(4, 2, 1e30, 0.1)
		read()
		list.splice(4, 1)
		expect(read()).toEqual([5, 6.1, 6.1 / 3, 0.1, 4])
		list.length = 0
		expect(read()).toEqual([0, 0, NaN, undefined, undefined])
	})

	test.each([
		['indexOf', 1, 1],
		['lastIndexOf', 1],
		['lastIndexOf', 1, -2],
		['includes', NaN],
		['join'],
		['join', '-'],
		['reduce', (a, b, index) => `${a}${b}${index}`],
		['reduceRight', (a, b) => `${a}${b}`, undefined],
	])('%s takes the native arguments', (name, ...args) => {
		const list = reactive([1, 2])
		const result = live(list)[name](...args)
		expect(result.value).toBe([1, 2][name](...args))
		list.push(NaN, 1)
		expect(result.value).toBe([1, 2, NaN, 1][name](...args))
	})

	test('a search finds an item by its raw form', () => {
		const raw = {}
		expect(live(reactive([1, raw])).indexOf(raw).value).toBe(1)
	})
})

describe('callbacks', () => {
	test('get the item alone, and run only when the view is read', () => {
		const list = reactive([1])
		const spy = vi.fn((item) => item)
		const view = live(list).map(spy)
		list.push(2)
		expect(spy).not.toHaveBeenCalled()
		expect(view.length).toBe(2)
		expect(spy.mock.calls).toEqual([[1], [2]])
	})

	test('do not re-run for a derived value that stays the same', () => {
		const limit = signal(1)
		const sign = derived(() => Math.sign(limit.value))
		const spy = vi.fn((item) => item * sign.value)
		const view = live(reactive([1])).map(spy)
		const seen = runsOf(() => view.at(0))
		limit.value = 2
		limit.value = -2
		expect([seen, spy.mock.calls.length]).toEqual([[1, -1], 2])
	})

	test('may read the view upstream, but not their own', () => {
		const list = reactive([1, 3])
		const source = live(list)
		const mean = source.average()
		const above = source.filter((item) => item > mean.value)
		const seen = runsOf(() => above.value)
		list.push(-10)
		expect(seen).toEqual([[3], [1, 3]])
		const cyclic = source.map(() => cyclic.length)
		expect(() => cyclic.value).toThrow(ReactiveError)
	})

	test('effects made in map stop when the item leaves or the callback re-runs', () => {
		const rows = rowsOf(1, 2)
		const log = []
		const view = live(rows).map((row) => {
			const { n } = row
			return effect(() => {
				log.push(`+${n}:${row.n}`)
				return () => log.push(`-${n}`)
			})
		})
		const stop = effect(() => view.value)
		rows.reverse()
		rows[0].n = 3
		rows.pop()
		stop()
		view.dispose()
		expect(log).toEqual(['+1:1', '+2:2', '-2', '+3:3', '-1', '-3'])
	})

	test('at 100,000 rows, a change calls a handful', () => {
		const rows = reactive(Array.from({ length: 100_000 }, (_, id) => ({ n: id + 1 })))
		let calls = 0
		const price = (row) => {
			calls++
			return row.n
		}
		const open = live(rows).filter(price)
		const page = open.sortBy(price, 'desc').slice(0, 20).map(price)
		const total = open.sum(price)
		const seen = runsOf(() => [page.at(0), total.value])
		const callsOf = (change) => {
			calls = 0
			change()
			return calls
		}
		expect(callsOf(() => rows[51_234].n++)).toBe(3)
		expect(callsOf(() => rows.push({ n: 1e6 }))).toBe(4)
		expect(seen.at(-1)).toEqual([1e6, 5_001_050_001])
		expect(callsOf(() => rows.splice(500, 1))).toBe(0)
		expect(callsOf(() => rows.reverse())).toBe(0)
	})
})

describe('errors', () => {
	const fault = new Error('negative')
	const strict = (row) => {
		if (row.n < 0) throw fault
		return row.n
	}

	describe.each([
		['sortBy', (view) => view.sortBy(strict)],
		['sort', (view) => view.sort((a, b) => strict(a) - strict(b))],
	])('%s', (_, sort) => {
		test('throws what its callback threw, until the cause is mended', () => {
			const rows = rowsOf(1, 2, 3)
			const view = sort(live(rows)).map(n)
			const seen = runsOf(() => {
				try {
					return view.value
				} catch (error) {
					return error
				}
			})
			rows[1].n = -1
			rows[1].n = 4
			rows.push({ n: -1 })
			rows.pop()
			expect(seen).toEqual([[1, 2, 3], fault, [1, 3, 4], fault, [1, 3, 4]])
		})

		test('does not fail for an item that has left', () => {
			const rows = rowsOf(1, 2, 3)
			const view = sort(live(rows)).map(n)
			expect(view.length).toBe(3)
			rows.pop().n = -1
			expect(view.value).toEqual([1, 2])
		})
	})
})

describe('dispose', () => {
	test.each(['dispose', disposeKey])('%s makes every read throw, and wakes no effect', (key) => {
		const rows = rowsOf(1)
		const view = live(rows).filter(n)
		const [below, total] = [view.map(n), view.sum(n)]
		const seen = runsOf(() => [view.length, below.value, total.value])
		view[key]()
		view[key]()
		const reads = [() => view.value, () => view.length, () => view.at(0)]
		for (const read of [...reads, () => below.value, () => total.value])
			expect(read).toThrow(ReactiveError)
		rows.push({ n: 2 })
		expect(seen.length).toBe(1)
	})

	test('leaves the views upstream working', () => {
		const list = reactive([1])
		const source = live(list)
		const view = source.reverse()
		expect(view.length).toBe(1)
		view.dispose()
		list.push(2)
		expect(source.value).toEqual([1, 2])
	})

	test('from a callback stops all effects of the view', () => {
		let running = 0
		const view = live(rowsOf(1, 2, 3)).map((row) => {
			if (row.n === 2) view.dispose()
			return effect(() => {
				running++
				return () => running--
			})
		})
		expect(() => view.value).toThrow(ReactiveError)
		expect(running).toBe(0)
	})
})

test('a group that is first asked for after many edits is right, and follows', () => {
	const rows = reactive([1, 2, 3, 3].map((key, id) => ({ key, id })))
	const groups = live(rows).groupBy((row) => row.key)
	const ids = (key) => groups.get(key)?.value.map((row) => row.id)
	expect([...groups.keys()]).toEqual([1, 2, 3])
	rows[0].key = 3
	rows[3].key = 2
	expect([groups.has(1), groups.has(2), ids(1), ids(3)]).toEqual([false, true, undefined, [0, 2]])
	rows[2].key = 2
	expect([ids(2), ids(3)]).toEqual([[1, 2, 3], [0]])
})
