import { inspect } from 'node:util'
import { describe, expect, test, vi } from 'vitest'
import { live } from '../../live'
import { isValueHolder } from '../../shared/value-key'
import { runsOf } from '../../testing/runs'
import { isWatched } from '../../testing/watched'
import { atomic, derived, external, reactive, signal, watch } from '..'

const sameId = (a, b) => a.id === b.id

describe('as values', () => {
	test('they are value holders, and state with a value is not', () => {
		const holders = [signal(1), derived(() => 1), external(Date.now, () => {})]
		expect([...holders, reactive({ value: 1 })].map(isValueHolder)).toEqual([
			true,
			true,
			true,
			false,
		])
	})

	test('JSON has the value, watched or not, and serialising is a read', () => {
		const count = signal(1)
		const double = derived(() => count.value * 2)
		expect(JSON.stringify({ count, double })).toBe('{"count":1,"double":2}')
		const seen = runsOf(() => JSON.stringify(reactive({ count, double })))
		count.value++
		expect(seen).toEqual(['{"count":1,"double":2}', '{"count":2,"double":4}'])
	})

	test.each([new Date(0), undefined, null, { toJSON: 1 }, { toJSON: (key) => key }, signal([1])])(
		'JSON of a signal is that of its value %#',
		(value) => expect(JSON.stringify({ a: signal(value) })).toBe(JSON.stringify({ a: value })),
	)

	test('arithmetic and comparison use the value', () => {
		const count = signal(2)
		expect([count * 3, derived(() => count + 1) > count]).toEqual([6, true])
	})

	test('text has the value, and making it is a read', () => {
		const list = signal([1, 2])
		const seen = runsOf(() => `${list} of ${derived(() => list.value.length)}`)
		list.value = []
		expect(seen).toEqual(['1,2 of 2', ' of 0'])
	})

	test('printing gives the kind and value, and neither evaluates nor subscribes', () => {
		const count = signal(1)
		const getter = vi.fn(() => count.value * 2)
		const double = derived(getter)
		const printed = runsOf(() => [inspect(count), inspect(double)])
		double.value
		expect(inspect(double)).toBe('Derived { value: 2 }')
		count.value++
		expect(inspect(double)).toBe('Derived { last: 2 }')
		expect(printed).toEqual([['Signal { value: 1 }', 'Derived { last: undefined }']])
		expect([getter.mock.calls.length, isWatched(count)]).toEqual([1, false])
	})

	test('an error and a cycle print', () => {
		const failing = derived(() => {
			throw 'no'
		})
		expect(() => failing.value).toThrow()
		expect(inspect(failing)).toBe("Derived { error: 'no' }")
		const holder = {}
		holder.self = signal(holder)
		expect(inspect(holder, { depth: null })).toContain('Circular')
	})

	test('watch follows the value of a signal, a derived value and a view', () => {
		const count = signal(0)
		const list = reactive([1])
		const calls = []
		for (const source of [count, derived(() => count.value * 2), live(list).map((n) => -n)])
			watch(source, (...args) => calls.push(args))
		count.value++
		list.push(2)
		expect(calls).toEqual([
			[1, 0],
			[2, 0],
			[[-1, -2], [-1]],
		])
	})

	test('watch takes its options for them, and state with a value is still an object', () => {
		const state = reactive({ value: { n: 0 } })
		const [ofSignal, ofState] = [vi.fn(), vi.fn()]
		watch(signal(state.value), ofSignal, { deep: true, immediate: true })
		watch(state, ofState)
		state.value.n++
		state.other = 1
		expect(ofSignal.mock.calls).toEqual([[state.value], [state.value, state.value]])
		expect(ofState.mock.calls).toEqual([[state]])
	})
})

describe('equals', () => {
	test('a signal keeps its last value, and wakes nobody', () => {
		const first = { id: 1 }
		const user = signal(first, { equals: sameId })
		const seen = runsOf(() => user.value.id)
		user.value = { id: 1 }
		expect(user.value).toBe(first)
		user.value = { id: 2 }
		expect(seen).toEqual([1, 2])
	})

	test('a derived value keeps its last result, and compares only results', () => {
		const n = signal(0)
		const equals = vi.fn(sameId)
		const tens = derived(() => (n.value < 0 ? JSON.parse('') : { id: Math.floor(n.value / 10) }), {
			equals,
		})
		const first = tens.value
		n.value = -1
		expect(() => tens.value).toThrow(SyntaxError)
		expect(equals).not.toHaveBeenCalled()
		n.value = 1
		const seen = runsOf(() => tens.value)
		n.value = 2
		n.value = 10
		expect(seen).toEqual([{ id: 0 }, { id: 1 }])
		expect(seen[0]).toBe(first)
	})

	test('a watcher compares with the value it last reported, so small steps add up', () => {
		const n = signal(0)
		const callback = vi.fn()
		watch(n, callback, { equals: (last, next) => next - last < 3 })
		for (let step = 0; step < 7; step++) n.value++
		expect(callback.mock.calls).toEqual([
			[3, 0],
			[6, 3],
		])
	})

	test('it is not tracked', () => {
		const tolerance = signal(1)
		const equals = (a, b) => Math.abs(a - b) < tolerance.value
		const n = signal(0, { equals })
		const copy = derived(() => n.value, { equals })
		runsOf(() => copy.value)
		runsOf(() => Object.assign(n, { value: 5 }))
		expect([copy.value, isWatched(tolerance)]).toEqual([5, false])
	})

	test('a signal whose equals throws keeps its value', () => {
		const user = signal({ id: 1 }, { equals: sameId })
		expect(() => Object.assign(user, { value: null })).toThrow(TypeError)
		expect(user.value).toEqual({ id: 1 })
	})

	test('signal and derived can be given to map', () => {
		const signals = [5, 6].map(signal)
		signals[1].value++
		const copies = signals.map((each) => () => each.value).map(derived)
		expect(copies.map(({ value }) => value)).toEqual([5, 7])
	})

	test('bad options are refused', () => {
		const noop = () => {}
		expect(() => signal(0, { equals: 1 })).toThrow('signal: equals must be a function')
		expect(() => derived(noop, { equals: 1 })).toThrow('derived: equals must be a function')
		expect(() => derived(noop, { set: 1 })).toThrow('derived: set must be a function')
		expect(() => watch(noop, noop, { equals: 1 })).toThrow('watch: equals must be a function')
		expect(() => watch(reactive({}), noop, { equals: sameId })).toThrow(
			'watch: equals needs a getter',
		)
	})
})

test('a derived value with set can be assigned, as one untracked batch', () => {
	const [first, last] = [signal('Ann'), signal('Lee')]
	const name = derived(() => `${first.value} ${last.value}`, {
		set(text) {
			if (text !== name.value) [first.value, last.value] = text.split(' ')
		},
	})
	const seen = runsOf(() => name.value)
	name.value = 'Bo Kim'
	const writer = runsOf(() => Object.assign(name, { value: 'Cy Ray' }))
	first.value = 'Di'
	expect([seen, writer.length]).toEqual([['Ann Lee', 'Bo Kim', 'Cy Ray', 'Di Ray'], 1])
})

describe('watch with once', () => {
	test('stops after the first call, even one that writes or throws', () => {
		const n = signal(0)
		const callback = vi.fn(() => {
			throw new Error(`at ${n.value++}`)
		})
		watch(n, callback, { once: true })
		atomic(() => [n.value++, n.value--])
		expect(() => n.value++).toThrow('at 1')
		n.value++
		expect([callback.mock.calls, isWatched(n)]).toEqual([[[1, 0]], false])
	})

	test('counts the immediate call', () => {
		const state = reactive({ n: 0 })
		const callback = vi.fn()
		watch(state, callback, { once: true, immediate: true, deep: true })
		state.n++
		expect(callback).toHaveBeenCalledTimes(1)
	})
})
