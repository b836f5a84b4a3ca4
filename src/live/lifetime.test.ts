import { describe, expect, test } from 'vitest'
import { effect, reactive, unwrap } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { live, observe } from '.'

const createRows = () => reactive(Array.from({ length: 200 }, (_, n) => ({ n })))
const alive = (refs) => refs.filter((ref) => ref.deref()).length

describe.each([
	['map', (view, key) => view.map((row) => ({ n: key(row), key }))],
	['filter', (view, key) => view.filter(key)],
	['flatMap', (view, key) => view.flatMap((row) => [row, key(row)])],
	['unique', (view, key) => view.unique(key)],
	['sortBy', (view, key) => view.sortBy(key).slice(0, 5)],
	['sort', (view, key) => view.sort((a, b) => key(a) - key(b))],
	['concat', (view, key) => view.concat(view.filter(key)).reverse()],
	['groupBy', (view, key) => live(view.groupBy(key))],
	['sum', (view, key) => view.sum(key)],
	['max', (view, key) => view.max(key)],
])('%s', (_, build) => {
	test.each([
		['read', (view) => view.value],
		['watched by an effect that stopped', (view) => effect(() => view.value)()],
	])('is freed after it was %s, though its callback leads back to it', async (_, use) => {
		const rows = createRows()
		const source = live(rows)
		const refs = (() => {
			const key = (row) => view && row.n
			const view = build(source, key)
			use(view)
			return [new WeakRef(view), new WeakRef(key)]
		})()
		await collectGarbage()
		expect(alive(refs)).toBe(0)
		rows.pop()
		expect(source.length).toBe(199)
	})

	test.each([3, 150])('lets go of %i removed rows', async (count) => {
		const rows = createRows()
		const view = build(live(rows), (row) => row.n)
		const stop = effect(() => view.value)
		const refs = rows.splice(0, count).map((row) => new WeakRef(unwrap(row)))
		await collectGarbage()
		expect(alive(refs)).toBe(0)
		stop()
	})
})

test('a view that only an effect or an observer holds keeps working', async () => {
	const list = reactive([1])
	const seen = []
	effect(() => void seen.push(live(list).sum().value))
	observe(live(list).map(String), ({ added }) => seen.push(...added))
	await collectGarbage()
	list.push(2)
	expect(seen).toEqual([1, 3, '2'])
})

test('the effects of a dropped view stop', async () => {
	const rows = createRows()
	let running = 0
	const watchRow = (row) => {
		effect(() => {
			running++
			void row.n
			return () => running--
		})
	}
	expect([(() => live(rows).map(watchRow).length)(), running]).toEqual([200, 200])
	await collectGarbage()
	expect([rows.length, running]).toEqual([200, 0])
})

test('an unread view does not hoard what passes through its source', async () => {
	const rows = createRows()
	const source = live(rows)
	const views = [live(rows), source.filter((row) => row.n)]
	for (const view of views) void view.value
	const stop = effect(() => source.length)
	const refs = Array.from({ length: 1000 }, () => {
		rows.push({ n: 1 })
		return new WeakRef(unwrap(rows.pop()))
	})
	await collectGarbage()
	expect(alive(refs)).toBe(0)
	expect(views.map((view) => view.length)).toEqual([200, 199])
	stop()
})

test('a disposed view lets go of its items, and of the steps that only it used', async () => {
	const rows = createRows()
	const view = live(rows)
		.map(() => ({}))
		.filter(Boolean)
	const refs = view.value.map((item) => new WeakRef(item))
	view.dispose()
	await collectGarbage()
	expect(alive(refs)).toBe(0)
	expect(() => view.at(rows.length)).toThrow('disposed')
})

test('a view whose callback disposes of its upstream, and stops its reader, is disposed', () => {
	const list = reactive([1])
	const upstream = live(list).map((n) => n)
	const view = upstream.map((n) => {
		if (n === 2) {
			upstream.dispose()
			stop()
		}
		return n
	})
	const stop = effect(() => view.length)
	list.push(2)
	expect(() => [...view]).toThrow('disposed')
})
