import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { collectGarbage } from '../../testing/gc'
import { runsOf } from '../../testing/runs'
import { seeded } from '../../testing/seeded'
import { isWatched } from '../../testing/watched'
import { atomic, effect, reactive, reactiveOptions, resource, signal, watch } from '..'

const pause = () => new Promise((resolve) => setImmediate(resolve))

const unhandled = vi.fn()
beforeEach(() => void process.on('unhandledRejection', unhandled))
afterEach(async () => {
	await pause()
	process.off('unhandledRejection', unhandled)
	expect(unhandled).not.toHaveBeenCalled()
})

/** A resource whose loads the test ends by hand. */
function manual(params, options) {
	const loads = []
	const load = (id, { signal }) =>
		new Promise((resolve, reject) => {
			const then = (settle) => (outcome) => {
				settle(outcome)
				return pause()
			}
			loads.push({ id, signal, reply: then(resolve), fail: then(reject) })
		})
	const data = resource(params, load, options)
	return { data, loads, state: () => [data.value, data.loading, data.error] }
}

test.each(['value', 'loading', 'error', 'promise'])(
	'starts at the first read, of %s too',
	(key) => {
		const params = vi.fn(() => 1)
		const { data, loads } = manual(params)
		inspect(data)
		expect(params).not.toHaveBeenCalled()
		data[key]
		data[key]
		expect(loads.map(({ id }) => id)).toEqual([1])
	},
)

test('the value stays while the next loads or fails, and the members change in one batch', async () => {
	const id = signal(1)
	const { loads, state } = manual(() => id.value, { initial: 'none' })
	const seen = runsOf(state)
	await loads[0].reply('one')
	id.value++
	await loads[1].fail('broken')
	id.value++
	await loads[2].reply('three')
	expect(seen).toEqual([
		['none', true, undefined],
		['one', false, undefined],
		['one', true, undefined],
		['one', false, 'broken'],
		['one', true, undefined],
		['three', false, undefined],
	])
})

test('a reader of one member runs only when that member differs', async () => {
	const id = signal(1)
	const { data, loads } = manual(() => id.value)
	const [values, flags] = [runsOf(() => data.value), runsOf(() => data.loading)]
	id.value++
	await loads[1].reply('same')
	id.value++
	await loads[2].reply('same')
	expect([values, flags]).toEqual([
		[undefined, 'same'],
		[true, false, true, false],
	])
})

test('params are compared, and load is not tracked', async () => {
	const [n, token] = [signal(0), signal('a')]
	const load = vi.fn(async (parity) => `${parity}${token.value}`)
	const data = resource(() => n.value % 2, load)
	runsOf(() => data.value)
	n.value = 2
	token.value = 'b'
	expect([await data.promise, load.mock.calls.length]).toEqual(['0a', 1])
})

test('unwatched, it checks params when read', async () => {
	const id = signal(1)
	const { data, loads, state } = manual(() => id.value)
	effect(() => data.value)()
	await loads[0].reply('one')
	id.value = 2
	id.value = 3
	expect([loads.length, isWatched(id)]).toEqual([1, false])
	expect([state(), loads.map((load) => load.id)]).toEqual([
		['one', true, undefined],
		[1, 3],
	])
})

test('a superseded load is aborted and dropped, and its promise settles as the next does', async () => {
	const id = signal(1)
	const { data, loads, state } = manual(() => id.value)
	const promises = runsOf(() => data.promise)
	id.value++
	id.value++
	expect(loads.map((load) => load.signal.aborted)).toEqual([true, true, false])
	await loads[0].reply('one')
	await loads[1].fail('two')
	expect(state()).toEqual([undefined, true, undefined])
	await loads[2].reply('three')
	expect(await Promise.all(promises)).toEqual(['three', 'three', 'three'])
	expect(data.promise).toBe(promises[2])
	id.value++
	expect(loads[2].signal.aborted).toBe(false)
})

test('params that throw are the error, until they recover', async () => {
	const text = signal('1')
	const { data, loads, state } = manual(() => JSON.parse(text.value) ?? undefined)
	const promises = runsOf(() => data.promise)
	text.value = '{'
	expect([state(), loads[0].signal.aborted]).toEqual([
		[undefined, false, expect.any(SyntaxError)],
		true,
	])
	for (const promise of promises) await expect(promise).rejects.toThrow(SyntaxError)
	text.value = 'null'
	expect(state()).toEqual([undefined, false, undefined])
	text.value = '2'
	await loads[1].reply('two')
	expect(await promises[2]).toBe('two')
})

test('a load that throws at once is a failed load', async () => {
	const data = resource(() => '', JSON.parse)
	await expect(data.promise).rejects.toThrow(SyntaxError)
	expect([data.loading, data.error]).toEqual([false, expect.any(SyntaxError)])
})

test('undefined params load nothing and abort, while other falsy ones load', () => {
	const id = signal()
	const { data, loads, state } = manual(() => id.value)
	runsOf(state)
	data.reload()
	for (const next of [0, null, '', undefined]) id.value = next
	expect(loads.map((load) => [load.id, load.signal.aborted])).toEqual([
		[0, true],
		[null, true],
		['', true],
	])
	expect(data.loading).toBe(false)
})

test('one can be awaited while it waits for another, with nothing watching', async () => {
	const id = signal(1)
	const user = resource(
		() => id.value,
		async (id) => ({ team: id * 10 }),
	)
	const team = resource(
		() => user.value?.team,
		async (team) => `team ${team}`,
	)
	expect([await team.promise, isWatched(id)]).toEqual(['team 10', false])
})

test('a promise that was taken survives a spell of undefined params', async () => {
	const id = signal(1)
	const { data, loads } = manual(() => id.value)
	const { promise } = data
	id.value = undefined
	expect(data.loading).toBe(false)
	id.value = 2
	await loads[1].reply('two')
	expect(await promise).toBe('two')
})

test('reload loads again with the same params, watched or not, and needs no this', async () => {
	const params = vi.fn(() => ({}))
	const { data, loads, state } = manual(params)
	const { reload } = data
	reload()
	await loads[0].fail('broken')
	const seen = runsOf(state)
	expect(runsOf(reload)).toHaveLength(1)
	await loads[1].reply('mended')
	expect(loads[1].id).toBe(loads[0].id)
	expect([loads.length, params.mock.calls.length]).toEqual([2, 1])
	expect(seen).toEqual([
		[undefined, false, 'broken'],
		[undefined, true, undefined],
		['mended', false, undefined],
	])
})

test('a batch loads once, for the params that it ends with', () => {
	const id = signal(1)
	const { data, loads } = manual(() => id.value)
	runsOf(() => data.value)
	atomic(() => [id.value++, data.loading, id.value++])
	expect(loads.map((load) => load.id)).toEqual([1, 3])
})

test('load may read the resource', async () => {
	const page = signal(1)
	const pages = resource(
		() => page.value,
		async (n) => [...pages.value, n],
		{ initial: [] },
	)
	await pages.promise
	page.value++
	expect(await pages.promise).toEqual([1, 2])
})

test('it is a value for watch, JSON and printing, and stays itself in state', async () => {
	const { data, loads } = manual(() => 1, { initial: 0 })
	const callback = vi.fn()
	watch(reactive({ data }).data, callback)
	await loads[0].reply(5)
	expect([callback.mock.calls, JSON.stringify([data])]).toEqual([[[5, 0]], '[5]'])
	expect(inspect(data)).toBe('Resource { value: 5, loading: false, error: undefined }')
})

test('the error of an effect that a reply wakes is a warning', async () => {
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	onTestFinished(() => warn.mockRestore())
	const { data, loads } = manual(() => 1)
	effect(() => data.value && JSON.parse(data.value))
	await loads[0].reply('{')
	expect(warn.mock.calls).toEqual([[expect.stringContaining('resource:'), expect.any(SyntaxError)]])
})

test('it is collected with no stop, while its params live', async () => {
	const id = signal(1)
	const made = async () => {
		const data = resource(
			() => id.value,
			async (n) => n,
		)
		const stop = effect(() => data.value)
		await data.promise
		stop()
		return new WeakRef(data)
	}
	const reference = await made()
	await collectGarbage()
	expect([reference.deref(), id.value]).toEqual([undefined, 1])
})

test('refuses what is not a function', () => {
	expect(() => resource(1, pause)).toThrow('resource: params must be a function')
	expect(() => resource(() => 1)).toThrow('resource: load must be a function')
})

test('in any order of replies, failures and changes, only the latest load counts', async () => {
	for (let seed = 0; seed < 100; seed++) {
		const random = seeded(seed)
		const id = signal()
		const { data, loads, state } = manual(() => id.value)
		const seen = runsOf(state)
		let [value, error, current] = []
		let started = 0
		const [outcomes, expectedOutcomes] = [[], []]
		let taken = 0
		const expectLoad = () => {
			current = id.value === undefined ? undefined : loads[started++]
			if (current) error = undefined
		}
		for (let step = 0; step < 30; step++) {
			const action = random.pick(['change', 'change', 'reload', 'reply', 'reply', 'fail'])
			if (action === 'change') {
				const before = id.value
				id.value = random.pick([undefined, 1, 2, 3])
				if (id.value !== before) expectLoad()
			} else if (action === 'reload') {
				data.reload()
				expectLoad()
			} else if (loads.length) {
				const load = random.pick(loads.slice(-3))
				const outcome = `${action} ${step}`
				await load[action](outcome)
				if (load === current) {
					current = undefined
					load.ended = true
					if (action === 'reply') value = outcome
					else error = outcome
					while (expectedOutcomes.length < taken) expectedOutcomes.push(outcome)
				}
			}
			if (current) {
				const index = taken++
				const keep = (outcome) => Object.assign(outcomes, { [index]: outcome })
				data.promise.then(keep, keep)
			}
			expect([seen.at(-1), loads.length]).toEqual([[value, !!current, error], started])
			expect(outcomes).toEqual(expectedOutcomes)
			for (const load of loads) expect(load.signal.aborted).toBe(load !== current && !load.ended)
		}
	}
})

test('a superseded fetch is aborted at the server', async () => {
	const server = createServer().listen(0, '127.0.0.1')
	onTestFinished(() => server.close().closeAllConnections())
	await once(server, 'listening')
	const path = signal('slow')
	const page = resource(
		() => `http://127.0.0.1:${server.address().port}/${path.value}`,
		async (url, { signal }) => (await fetch(url, { signal })).text(),
	)
	const errors = runsOf(() => page.error)
	const { promise } = page
	const [, slow] = await once(server, 'request')
	const closed = once(slow, 'close')
	server.on('request', (request, response) => response.end(request.url))
	path.value = 'quick'
	await closed
	expect([slow.writableEnded, await promise, page.value, errors]).toEqual([
		false,
		'/quick',
		'/quick',
		[undefined],
	])
})
