import { describe, expect, test, vi } from 'vitest'
import { atomic, effect, reactive, signal } from '../reactive'
import { RowTracker } from '../reactive/internal'
import { runsOf } from '../testing/runs'
import { live, observe } from '.'
import { KeyedStage } from './stages/keyed'
import { Gatherings } from './structures/gatherings'

describe('a key that is looked up', () => {
	test('may be the raw form of an object', () => {
		const ann = { name: 'Ann' }
		const tasks = reactive([])
		const owned = live(tasks).whereIn((task) => task.owner, [ann])
		const groups = live(tasks).groupBy((task) => task.owner)
		const pairs = live(tasks).keyBy((task) => [task.owner, 1])
		const seen = runsOf(() => [owned.length, groups.has(ann), pairs.has([ann, 1])].join())
		tasks.push({ owner: ann })
		expect(seen).toEqual(['0,false,false', '1,true,true'])
		expect([...groups.keys()][0]).toBe(tasks[0].owner)
	})

	test('may be a pair that is kept in state', () => {
		const ui = reactive({ pairs: [[1, 'a']] })
		const rows = live(reactive([1, 1, 2].map((week) => ({ week, team: 'a' }))))
		const pairOf = (row) => [row.week, row.team]
		const chosen = rows.whereIn(pairOf, () => ui.pairs)
		const groups = rows.groupBy(pairOf)
		const seen = runsOf(() => `${chosen.length} ${groups.get(ui.pairs[0])?.length}`)
		ui.pairs[0][0] = 2
		ui.pairs[0][1] = 'b'
		expect(seen).toEqual(['2 2', '1 1', '0 undefined'])
	})

	test('finds a reactive array by identity first', () => {
		const rows = reactive([{ tags: [1] }, { tags: [1] }])
		const byTags = live(rows).keyBy((row) => row.tags)
		expect(byTags.get(rows[0].tags)).toBe(rows[0])
		expect(byTags.has(reactive([1]))).toBe(false)
	})
})

test('a view of keyBy follows its values change by change', () => {
	const rows = reactive(Array.from({ length: 500 }, (_, id) => ({ id, key: id % 400 })))
	const view = live(live(rows).keyBy((row) => row.key))
	const copy = [...view]
	observe(view, ({ index, removed, added }) => copy.splice(index, removed.length, ...added))
	for (const write of [
		() => rows.push({ id: 500, key: 7 }),
		() => rows.unshift({ id: 501, key: 9 }),
		() => rows.splice(200, 2),
		() => Object.assign(rows[3], { key: -1 }),
	]) {
		const lookups = vi.spyOn(Map.prototype, 'get')
		atomic(write)
		const steps = lookups.mock.calls.length
		vi.restoreAllMocks()
		expect(steps).toBeLessThan(100)
		expect(copy).toEqual([...new Map(rows.map((row) => [row.key, row])).values()])
	}
})

test('many steps over one list let go of an object in linear time', () => {
	const rows = reactive([{ owner: { age: 1 } }])
	const list = live(rows)
	const counts = Array.from({ length: 200 }, () => list.count((row) => row.owner.age > 1))
	effect(() => void counts.map((count) => count.value))
	const asked = vi.spyOn(RowTracker.prototype, 'uses')
	rows[0].owner = { age: 2 }
	expect(asked.mock.calls.length).toBeLessThan(10 * counts.length)
	asked.mockRestore()
	expect(counts.every((count) => count.value === 1)).toBe(true)
})

test('a join on the sizes of groups looks at the groups that changed, and no other', () => {
	const tasks = reactive(Array.from({ length: 400 }, (_, id) => ({ userId: id % 200 })))
	const groups = live(tasks).groupBy((task) => task.userId)
	const loads = live(() => new Array(200).keys()).map((id) => groups.get(id)?.length)
	effect(() => loads.length)
	const sizeOf = vi.spyOn(Gatherings.prototype, 'sizeOf')
	const readPass = vi.spyOn(KeyedStage.prototype, 'readPass')
	tasks[0].userId = 1
	const looks = sizeOf.mock.calls.length + readPass.mock.calls.length
	vi.restoreAllMocks()
	expect(loads.value.slice(0, 3)).toEqual([1, 3, 2])
	expect(looks).toBeLessThan(10)
})

test('a group that was only counted has the right items when they are first read', () => {
	const rows = reactive(Array.from({ length: 300 }, (_, id) => ({ id, team: id % 3 })))
	const least = signal(0)
	const groups = live(rows)
		.filter((row) => row.id >= least.value)
		.groupBy((row) => row.team)
	const [first, second] = [groups.get(0), groups.get(1)]
	const counts = runsOf(() => [first.length, second.length])
	least.value = 299
	rows[299].team = 0
	expect(second.value).toEqual([])
	least.value = 295
	rows[296].team = 1
	expect(counts).toEqual([
		[100, 100],
		[0, 0],
		[1, 0],
		[2, 2],
		[2, 3],
	])
	const ids = [first, second].map((group) => group.value.map((row) => row.id))
	expect(ids).toEqual([
		[297, 299],
		[295, 296, 298],
	])
	expect([groups.get(0) === first, groups.get(1) === second]).toEqual([true, true])
})
