import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { buildSync } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { atomic, derived, reactive, scope, signal, toPlain, unreactive } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { applyPatch, onPatch, toJsonPatch, transaction } from '.'

function callsOf(root, options) {
	const calls = []
	onPatch(root, (patches) => calls.push(patches), options)
	return calls
}

const add = (path, value) => ({ op: 'add', path, value })
const replace = (path, value) => ({ op: 'replace', path, value })
const remove = (path) => ({ op: 'remove', path })

test('calls once per write or batch, in the order of the writes, with values as of each', () => {
	const state = reactive({ list: [{ n: 0 }], old: 1 })
	const calls = callsOf(state)
	state.list[0].n = 1
	atomic(() => {
		state.list.unshift({ n: 2 })
		delete state.old
		state.list[0].n = 3
		state.list[1].n = 4
	})
	expect(structuredClone(calls)).toStrictEqual([
		[replace(['list', 0, 'n'], 1)],
		[
			add(['list', 0], { n: 2 }),
			remove(['old']),
			replace(['list', 0, 'n'], 3),
			replace(['list', 1, 'n'], 4),
		],
	])
})

test('immediate starts a copy', () => {
	expect(callsOf(reactive([1]), { immediate: true })).toEqual([[replace([], [1])]])
})

test('ends with stop, or with the enclosing scope', () => {
	const state = reactive({ n: 0 })
	const listener = vi.fn()
	onPatch(state, listener)()
	scope(() => onPatch(state, listener))()
	state.n++
	expect(listener).not.toHaveBeenCalled()
})

test('a shift of 1,000 rows is one patch, and no patch names length', () => {
	const list = reactive(Array.from({ length: 1000 }, (_, id) => ({ id })))
	const calls = callsOf(list)
	list.shift()
	list.length = 997
	list[996].id = 0
	expect(calls).toEqual([[remove([0])], [remove([998]), remove([997])], [replace([996, 'id'], 0)]])
})

test('a list with a new hole is replaced whole, however far the hole goes', () => {
	const state = reactive({ list: [1] })
	const calls = callsOf(state)
	state.list[4e9] = 2
	const [[{ op, path, value }]] = calls
	expect([op, path, Object.keys(value)]).toEqual(['replace', ['list'], ['0', '4000000000']])
})

test('a step into a Map is its key, and into a Set its value', () => {
	const state = reactive({ map: new Map([[1, { n: 0 }]]), set: new Set(['a']) })
	const calls = callsOf(state)
	state.map.get(1).n++
	state.set.add('b')
	state.map.clear()
	expect(calls.flat()).toEqual([
		replace(['map', 1, 'n'], 1),
		add(['set', 'b'], 'b'),
		remove(['map', 1]),
	])
})

test('a change under a key or Set value that is an object replaces that collection, once', () => {
	const item = reactive({ n: 0 })
	const state = reactive({ map: new Map([[item, 0]]), set: new Set() })
	const calls = callsOf(state)
	item.n++
	atomic(() => state.set.add({ n: 1 }).add({ n: 2 }))
	expect(calls).toEqual([
		[replace(['map'], new Map([[{ n: 1 }, 0]]))],
		[replace(['set'], new Set([{ n: 1 }, { n: 2 }]))],
	])
})

test('an object held in two places gets a patch for each, and values share nothing', () => {
	const item = reactive({})
	const calls = callsOf(reactive({ a: item, list: [item, item] }))
	const at = new Date(0)
	item.pair = { first: at, second: at }
	const [patches] = calls
	expect(patches.map(({ path }) => path.join()).sort()).toEqual([
		'a,pair',
		'list,0,pair',
		'list,1,pair',
	])
	expect(new Set([at, ...patches.flatMap(({ value }) => Object.values(value))]).size).toBe(7)
})

test('a cycle is an error that names its path and the remedy, and the copy catches up after it', () => {
	const state = reactive({ a: { list: [] }, n: 0 })
	const copy = {}
	onPatch(state, (patches) => applyPatch(copy, patches), { immediate: true })
	const message = /^onPatch: the cycle at "\/a\/list\/0".*@unreactive/
	expect(() => state.a.list.push(state.a)).toThrow(message)
	expect(() => state.n++).toThrow(message)
	expect(() => onPatch(state, () => {})).toThrow(message)
	state.a.list.pop()
	expect(copy).toEqual({ a: { list: [] }, n: 1 })
})

test('sharing at every level is no cycle, and is not walked once for each way down', () => {
	const top = Array.from({ length: 60 }).reduce((next) => ({ a: next, b: next }), {})
	const calls = callsOf(reactive(top))
	reactive(top).n = 1
	expect(calls).toEqual([[add(['n'], 1)]])
})

test('leaves out what is not stored data', () => {
	class Item {
		parent = null
		n = 0
		bump = () => this.n++
	}
	const Node = reactive(unreactive('parent')(Item))
	const state = reactive({
		double: derived(() => 2),
		get three() {
			return 3
		},
		[Symbol()]: 1,
	})
	Object.defineProperty(state, 'hidden', { value: { state }, writable: true, configurable: true })
	const calls = callsOf(state, { immediate: true })
	state.item = Object.assign(new Node(), { parent: state })
	state.item.parent = state.item
	state.item.bump = () => {}
	state.hidden.n = 1
	delete state.hidden
	delete state.three
	expect(structuredClone(calls)).toStrictEqual([[replace([], {})], [add(['item'], { n: 0 })]])
})

test('a signal is its value', () => {
	const make = () => reactive({ count: signal(0), user: signal(reactive({ n: 0 })) })
	const [state, copy] = [make(), make()]
	onPatch(state, (patches) => applyPatch(copy, patches))
	const calls = callsOf(state)
	state.count.value++
	state.user.value = reactive({ n: 1 })
	state.user.value.n++
	expect(calls.flat()).toEqual([
		replace(['count'], 1),
		replace(['user'], { n: 1 }),
		replace(['user', 'n'], 2),
	])
	expect([copy.count.value, copy.user.value.n]).toEqual([1, 2])
})

test('a transaction that fails sends nothing, and a rollback inside a batch is sent in order', () => {
	const state = reactive({ n: 0, list: [], set: new Set() })
	const calls = callsOf(state)
	atomic(() => {
		state.n = 1
		expect(() => transaction(() => state.set.add({ n: state.list.push(1) }).missing.n)).toThrow()
		transaction(() => state.n++).rollback()
	})
	expect(calls).toEqual([[1, 2, 1].map((n) => replace(['n'], n))])
})

test('a listener that throws or writes goes on hearing', () => {
	const state = reactive({ n: 0 })
	const seen = []
	onPatch(state, ([{ value }]) => {
		seen.push(value)
		if (value === 1) throw new Error('refused')
		if (value === 2) state.n = 3
	})
	expect(() => state.n++).toThrow('refused')
	state.n++
	expect(seen).toEqual([1, 2, 3])
})

test('copes with a depth of 20,000', () => {
	const leaf = { n: 0 }
	const state = reactive(Array.from({ length: 20_000 }).reduce((next) => ({ next }), leaf))
	let node = {}
	onPatch(state, (patches) => applyPatch(node, patches), { immediate: true })
	reactive(leaf).n++
	while (node.next) node = node.next
	expect(node.n).toBe(1)
})

test('finds the path of a row without going through the list, also after a shift', () => {
	const get = vi.fn(Reflect.get)
	const list = reactive(
		new Proxy(
			Array.from({ length: 2000 }, () => ({ n: 0 })),
			{ get },
		),
	)
	const row = list[1500]
	const calls = callsOf(list)
	row.n++
	list.shift()
	get.mockClear()
	row.n++
	expect([calls[2], get.mock.calls.length]).toEqual([[replace([1499, 'n'], 2)], 0])
})

test('a stopped listener and a removed row are not held', async () => {
	const state = reactive({ rows: [{ n: 0 }] })
	onPatch(state, () => {})
	const refs = [new WeakRef(state.rows[0]), new WeakRef(() => {})]
	onPatch(state, refs[1].deref())()
	state.rows[0].n++
	state.rows.pop()
	await collectGarbage()
	expect([refs.filter((ref) => ref.deref()), state.rows.length]).toEqual([[], 0])
})

test('refuses what is not reactive, or not a listener', () => {
	expect(() => onPatch({}, () => {})).toThrow('onPatch: expected reactive state')
	expect(() => onPatch(reactive({}))).toThrow('onPatch: listener must be a function')
})

test('keeps a worker in step, in both directions and with no echo', async () => {
	const contents = `
		import { parentPort } from 'node:worker_threads'
		import { applyPatch, onPatch, reactive } from '../index'
		const state = reactive({})
		let isApplying = false
		onPatch(state, (patches) => isApplying || parentPort.postMessage(patches))
		parentPort.on('message', (patches) => {
			isApplying = true
			applyPatch(state, patches)
			isApplying = false
			state.seen = [...state.due].map(([key, date]) => key + date.getTime())
		})`
	const stdin = { contents, resolveDir: import.meta.dirname }
	const { outputFiles } = buildSync({ stdin, bundle: true, write: false, platform: 'node' })
	const worker = new Worker(outputFiles[0].text, { eval: true })
	const state = reactive({ due: new Map([['a', new Date(1)]]) })
	let isApplying = false
	const receive = async () => {
		const [patches] = await once(worker, 'message')
		isApplying = true
		applyPatch(state, patches)
		isApplying = false
	}
	try {
		onPatch(state, (patches) => isApplying || worker.postMessage(patches), { immediate: true })
		await receive()
		state.due.set('b', new Date(2))
		await receive()
		expect(toPlain(state.seen)).toEqual(['a1', 'b2'])
	} finally {
		await worker.terminate()
	}
})

test('toJsonPatch gives pointers and JSON values', () => {
	expect(toJsonPatch([add(['a/b', '~', 0], { at: new Date(0) }), remove([''])])).toStrictEqual([
		{ op: 'add', path: '/a~1b/~0/0', value: { at: '1970-01-01T00:00:00.000Z' } },
		{ op: 'remove', path: '/' },
	])
})

test.each([
	['undefined', undefined],
	['NaN', NaN],
	['a bigint', 1n],
	['a function', () => {}],
	['a Map', new Map()],
	['a Set', new Set()],
	['an invalid Date', new Date(NaN)],
	['an array with holes', new Array(1)],
	['an object that stays raw', /a/],
])('toJsonPatch throws on %s', (name, value) => {
	expect(() => toJsonPatch([remove(['a']), add(['a'], { b: [value] })])).toThrow(
		`toJsonPatch: patch 1: JSON cannot hold ${name}, at "/a/b/0"`,
	)
})

test('toJsonPatch throws on a key that JSON lacks, and on what is no patch', () => {
	expect(() => toJsonPatch([remove(['map', true])])).toThrow('JSON has no key')
	expect(() => toJsonPatch([null])).toThrow('toJsonPatch: patch 0: expected a patch')
	expect(() => toJsonPatch({})).toThrow('toJsonPatch: expected an array')
})
