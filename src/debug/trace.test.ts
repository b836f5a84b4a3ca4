import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { live } from '../live'
import {
	atomic,
	derived,
	effect,
	external,
	reactive,
	resource,
	scheduledEffect,
	signal,
	watch,
} from '../reactive'
import { trace } from '.'

function traced() {
	const reruns = []
	onTestFinished(trace((rerun) => reruns.push(rerun)))
	const brief = ({ key, oldValue, value }) => `${key} ${oldValue}>${value}`
	const take = () => reruns.splice(0).map(({ name, causes }) => [name, ...causes.map(brief)])
	return { reruns, take }
}

test('names the effect and the write, for re-runs only, until stopped', () => {
	const todo = reactive({ title: 'a' })
	const listener = vi.fn()
	const stop = trace(listener)
	effect(function Row() {
		todo.title
	})
	todo.title = 'b'
	stop[Symbol.dispose]()
	stop()
	todo.title = 'c'
	expect(listener.mock.calls).toStrictEqual([
		[{ name: 'Row', causes: [{ target: todo, key: 'title', oldValue: 'a', value: 'b' }] }],
	])
	expect(listener.mock.calls[0][0].causes[0].target).toBe(todo)
})

test('finds each write of a batch through derived values, for an effect older than the trace', () => {
	const [a, b, other] = [signal(0), signal(0), signal(0)]
	const sum = derived(() => a.value + b.value)
	const label = derived(() => `${sum.value} ${a.value}`)
	effect(() => label.value)
	const { reruns, take } = traced()
	atomic(() => [b.value++, other.value++, a.value++, label.value, b.value++])
	expect(reruns[0].causes[0].target).toBe(b)
	expect(take()).toEqual([['anonymous', 'value 0>1', 'value 0>1', 'value 1>2']])
})

test('leaves out a write that was undone or cut off, now or earlier', () => {
	const state = reactive({ direct: 0, undone: 0, n: 0 })
	const parity = derived(() => state.n % 2)
	effect(() => [state.direct, state.undone, parity.value])
	const { take } = traced()
	state.n = 2
	atomic(() => [state.undone++, Object.assign(state, { n: 4, direct: 1 }), state.undone--])
	state.n = 6
	state.n = 7
	expect(take()).toEqual([
		['anonymous', 'direct 0>1'],
		['anonymous', 'n 6>7'],
	])
})

test("follows a cascade, and an effect's own write is no cause", () => {
	const state = reactive({ input: 0, output: 0 })
	effect(function consume() {
		state.output += state.input
		state.input = 0
	})
	effect(function show() {
		state.output
	})
	const { take } = traced()
	state.input = 5
	state.input = 1
	expect(take()).toEqual([
		['consume', 'input 0>5'],
		['show', 'output 0>5'],
		['consume', 'input 0>1'],
		['show', 'output 5>6'],
	])
})

test('names a watcher by its callback, and finds a write deep below', () => {
	const state = reactive({ rows: [{ tags: { a: 1, b: 1 } }] })
	watch(state, function save() {}, { deep: true })
	const { reruns, take } = traced()
	atomic(() => [state.rows[0].tags.a++, delete state.rows[0].tags.b])
	expect(reruns[0].causes[0].target).toBe(state.rows[0].tags)
	expect(take()).toEqual([['save', 'a 1>2', 'b 1>undefined']])
})

test('finds writes through a view: to its rows, its source and what its callbacks share', () => {
	const rows = reactive([
		{ price: 1, note: '' },
		{ price: 5, note: '' },
	])
	const limits = reactive({ low: 0, high: 0 })
	const floor = derived(() => limits.low)
	const total = live(rows)
		.filter((row) => row.price > floor.value)
		.sum((row) => row.price)
	const other = live(rows).count((row) => row.price > limits.high)
	effect(function showTotal() {
		total.value
	})
	effect(function showOther() {
		other.value
	})
	const { reruns, take } = traced()
	atomic(() => [rows[0].price++, Object.assign(rows[0], { note: 'x' }), rows[1].price++])
	expect(reruns[0].causes[1].target).toBe(rows[1])
	expect(take()).toEqual([['showTotal', 'price 1>2', 'price 5>6']])
	atomic(() => [limits.low++, limits.high++, limits.low++, limits.high++])
	expect(take()).toEqual([
		['showTotal', 'low 0>1', 'low 1>2'],
		['showOther', 'high 0>1', 'high 1>2'],
	])
	rows.push({ price: 9 })
	expect(reruns[0].causes).toEqual([
		{ target: rows, key: 2, oldValue: [], value: [rows[2]], method: 'push' },
	])
})

test('describes writes to arrays and collections', () => {
	const [list, map, set] = [['a', 'b'], new Map([['k', 1]]), new Set()].map(reactive)
	effect(() => [list.join(), [...map], set.size])
	const { take } = traced()
	atomic(() => {
		list[0] = 'c'
		list[3] = 'd'
		list.length = 1
		map.set('k', 2)
		set.add('v')
		map.clear()
	})
	expect(take()).toEqual([
		['anonymous', '0 a>c', '3 undefined>d', 'length 4>1', 'k 1>2', 'v undefined>v', 'undefined 2>'],
	])
})

test('a scheduled effect has all the writes since its last run', async () => {
	const n = signal(0)
	scheduledEffect(function paint() {
		n.value
	})
	const { take } = traced()
	n.value++
	n.value++
	await null
	expect(take()).toEqual([['paint', 'value 0>1', 'value 1>2']])
})

test('a reply to a resource and a change outside are causes', async () => {
	let [now, tick] = [0]
	const clock = external(
		() => now,
		(notify) => {
			tick = notify
		},
	)
	const data = resource(
		() => 1,
		async () => 'loaded',
	)
	effect(() => [clock.value, data.value])
	const { reruns, take } = traced()
	now++
	tick()
	await data.promise
	expect(reruns.map(({ causes }) => [clock, data].indexOf(causes[0].target))).toEqual([0, 1])
	expect(take()).toEqual([
		['anonymous', 'value 0>1'],
		['anonymous', 'value undefined>loaded'],
	])
})

test('a run that throws is reported, and a listener is untracked and cannot stop the others', () => {
	const [text, other] = [signal('1'), signal(0)]
	const stop = trace(() => other.value.a.b)
	const { take } = traced()
	effect(() => JSON.parse(text.value))
	expect(() => Object.assign(text, { value: '{' })).toThrow(AggregateError)
	stop()
	other.value++
	text.value = '2'
	expect(take()).toEqual([
		['anonymous', 'value 1>{'],
		['anonymous', 'value {>2'],
	])
	expect(() => trace(1)).toThrow('trace: expected a function')
})

describe('with no listener, it logs a line', () => {
	class Todo {
		id = 7
		title = 'a'
	}
	const assign = (key, value) => (target) => Object.assign(target, { [key]: value })
	test.each([
		['{id: 1, …}.title "a" → "b\\nc"', { id: 1, title: 'a' }, assign('title', 'b\nc')],
		['Todo{id: 7, …}.title "a" → {rich: true}', new Todo(), assign('title', { rich: true })],
		['{…}["a b"] 1n → -0', { 'a b': 1n }, assign('a b', -0)],
		['signal null → 1970-01-01T00:00:00.000Z', signal(null), assign('value', new Date(0))],
		['Array[0] 1 → [[…]]', [1], assign(0, [[2]])],
		['Array.push() at 1 [] → [1, 2, 3, and 1 more]', [0], (list) => list.push(1, 2, 3, 4)],
		['Map["k"] undefined → TypeError("no")', new Map(), (map) => map.set('k', new TypeError('no'))],
		['Set.clear() ["a"] → []', new Set('a'), (set) => set.clear()],
	])('%s', (line, raw, write) => {
		const log = vi.spyOn(console, 'log').mockImplementation(() => {})
		onTestFinished(() => log.mockRestore())
		const target = reactive(raw)
		watch(target, function Row() {})
		onTestFinished(trace())
		write(target)
		expect(log.mock.calls).toEqual([[`[trace] Row re-ran: ${line}`]])
	})
})
