import { afterEach, expect, test, vi } from 'vitest'
import { live } from '../live'
import { effect, reactive, reactiveOptions, resource, scope, signal } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { runsOf } from '../testing/runs'

const pause = () => new Promise((resolve) => setImmediate(resolve))

afterEach(() => void vi.restoreAllMocks())

function makeServer() {
	const loads = []
	return {
		loads,
		load: (id, { signal }) => new Promise((reply) => loads.push({ id, signal, reply })),
		aborted: () => loads.filter(({ signal }) => signal.aborted).map(({ id }) => id),
	}
}

function makeTable() {
	const server = makeServer()
	const rows = reactive([1, 2, 3].map((id) => ({ id })))
	const order = signal('asc')
	const details = live(rows)
		.sortBy(
			(row) => row.id,
			() => order.value,
		)
		.map((row) => resource(() => row.id, server.load))
	return { ...server, rows, order, details }
}

test('the load of a row survives a new order, and is aborted when the row leaves', async () => {
	const { rows, order, details, loads, aborted } = makeTable()
	const runs = runsOf(() => details.value.map(({ value }) => value ?? '-').join(''))
	order.value = 'desc'
	rows.reverse()
	expect([loads.length, aborted()]).toEqual([3, []])
	rows.pop()
	expect(aborted()).toEqual([1])
	for (const { id, reply } of loads) reply(id)
	await pause()
	expect([loads.length, runs.at(-1)]).toEqual([3, '32'])
})

test('the loads of a disposed view are aborted, each when its last watcher has stopped', () => {
	const { details, aborted } = makeTable()
	const [first] = details.value.filter(({ loading }) => loading)
	const stop = effect(() => first.value)
	details.dispose()
	expect(aborted().sort()).toEqual([2, 3])
	stop()
	expect(aborted().sort()).toEqual([1, 2, 3])
})

test('a load that is awaited outlasts its row', async () => {
	const { rows, details, loads } = makeTable()
	const { promise } = details.at(0)
	rows.shift()
	expect(details.length).toBe(2)
	loads[0].reply('late')
	expect([await promise, loads[0].signal.aborted]).toEqual(['late', false])
})

test('one that is read after its scope has ended loads again', async () => {
	const { load, loads } = makeServer()
	let data = null
	scope(() => {
		data = resource(() => 1, load)
		effect(() => data.value)
	})()
	expect(data.loading).toBe(true)
	expect(loads.map(({ signal }) => signal.aborted)).toEqual([true, false])
	loads[0].reply('dropped')
	loads[1].reply('kept')
	await pause()
	expect([data.value, data.loading]).toEqual(['kept', false])
})

test('one that an effect makes once and keeps reading loads once, with no warning', async () => {
	const warn = vi.spyOn(reactiveOptions, 'warn')
	const { load, loads, aborted } = makeServer()
	const other = signal(0)
	let data = null
	const runs = runsOf(() => {
		data ??= resource(() => 1, load)
		return `${other.value} ${data.value}`
	})
	other.value++
	loads[0].reply('here')
	await pause()
	expect([runs.at(-1), loads.length, aborted()]).toEqual(['1 here', 1, []])
	expect(warn).not.toHaveBeenCalled()
})

test('a scope that lives on does not keep one alive', async () => {
	let reference = null
	const stop = scope(() => {
		const data = resource(
			() => 1,
			async () => 1,
		)
		data.value
		reference = new WeakRef(data)
	})
	await collectGarbage()
	expect(reference.deref()).toBeUndefined()
	stop()
})

test.each([
	['an effect', (read) => read],
	['a callback', (read) => [live(reactive([1])).map(read)].map((view) => () => view.value)[0]],
])('one that %s makes and reads on each run is warned of, once', async (_, wrap) => {
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	const { load, loads } = makeServer()
	const stop = effect(wrap(() => resource(() => 1, load).value))
	for (let turn = 0; turn < 8; turn++) {
		loads[turn].reply('never seen')
		await pause()
	}
	stop()
	expect(warn.mock.calls).toEqual([[expect.stringContaining('make it outside')]])
})
