import Decimal from 'decimal.js'
import lodash from 'lodash'
import { createContext, createElement } from 'react'
import { Subject } from 'rxjs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../testing/runs'
import { effect, getState, isReactive, reactive, reactiveOptions, unwrap, watch } from '..'

describe("lodash's look at the type of an object", () => {
	const tagged = () => [new Decimal(1), { [Symbol.toStringTag]: 'Own' }, new Map()]

	test('is no change to a deep watcher that copies the state', () => {
		const state = reactive({ items: tagged(), n: 0 })
		const copy = vi.fn(() => lodash.cloneDeep(state))
		watch(state, copy, { deep: true })
		state.n++
		state.n++
		expect(copy).toHaveBeenCalledTimes(2)
	})

	test.each([0, 1])('gives the same answer, wakes nobody and leaves no history (%i)', (index) => {
		const plain = tagged()[index]
		const item = reactive(tagged()[index])
		const present = getState(item)
		const describe = (value) => [lodash.isPlainObject(value), Object.prototype.toString.call(value)]
		const seen = runsOf(() => [describe(item), Reflect.ownKeys(item)])
		expect(describe(item)).toEqual(describe(plain))
		expect(seen).toEqual([[describe(plain), Reflect.ownKeys(plain)]])
		expect(present).toEqual({})
	})

	test('leaves a real change of the tag to notify', () => {
		const item = reactive({ [Symbol.toStringTag]: 'A' })
		const seen = runsOf(() => item[Symbol.toStringTag])
		lodash.isPlainObject(item)
		item[Symbol.toStringTag] = 'B'
		delete item[Symbol.toStringTag]
		expect(seen).toEqual(['A', 'B', undefined])
	})
})

test("React's elements and contexts stay raw, frozen or not", () => {
	const element = createElement('p')
	// A production build makes the same object and does not freeze it.
	for (const value of [element, { ...element }, createContext(0)])
		expect(reactive({ value }).value).toBe(value)
})

test('a revoked proxy is stored raw', () => {
	const { proxy, revoke } = Proxy.revocable({}, {})
	revoke()
	const state = reactive({})
	state.gone = proxy
	expect([state.gone === proxy, reactive(proxy) === proxy]).toEqual([true, true])
})

describe('frozen state', () => {
	test.each(
		Object.entries({
			freeze: Object.freeze,
			'seal, then freeze': (list) => Object.freeze(Object.seal(list)),
			defineProperty: (list) =>
				Object.defineProperty(list, 0, { writable: false, configurable: false }),
		}),
	)('still gives reactive items after %s', (_, lock) => {
		const state = reactive({ rows: [{ n: 1 }] })
		const seen = runsOf(() => state.rows[0].n)
		const mapped = runsOf(() => state.rows.map((row) => row.n).join())
		const present = getState(state.rows)
		const [row] = state.rows
		lock(state.rows)
		state.rows[0].n = 2
		expect([seen, mapped, present]).toEqual([[1, 2], ['1', '2'], {}])
		expect([state.rows[0] === row, state.rows.indexOf(unwrap(row))]).toEqual([true, 0])
	})

	test.each([
		['n', (state) => state.n++],
		['added', (state) => Object.assign(state, { added: 1 })],
		['n', (state) => delete state.n],
		['1', (state) => state.list.push(1)],
	])('refuses a change to %s by name', (key, write) => {
		const state = Object.freeze(reactive({ n: 0, list: [0] }))
		Object.freeze(state.list)
		expect(() => write(state)).toThrow(TypeError)
		expect(() => write(state)).toThrow(new RegExp(`'${key}'.*frozen.*snapshot`))
		expect(state).toEqual({ n: 0, list: [0] })
	})
})

describe('reactiveOptions.instances', () => {
	afterEach(() => {
		reactiveOptions.instances = 'all'
	})

	test("'decorated' keeps a Subject's books out of effects", () => {
		reactiveOptions.instances = 'decorated'
		const state = reactive({ events: new Subject() })
		const heard = []
		state.events.subscribe((value) => heard.push(value))
		effect(() => state.events.next(1))
		state.events.subscribe(() => {})
		expect(heard).toEqual([1])
	})

	test("'decorated' leaves other instances raw until they are passed to reactive", () => {
		class Own {}
		class List extends Array {}
		const Decorated = reactive(Own)
		const instances = () => [new Own(), new List(), new Decimal(1)]
		expect([...reactive(instances())].map(isReactive)).toEqual([true, true, true])

		reactiveOptions.instances = 'decorated'
		const held = reactive(instances())
		expect([...held].map(isReactive)).toEqual([false, false, false])
		expect(held.map((item) => isReactive(reactive(item)))).toEqual([true, true, true])
		expect([...held].map(isReactive)).toEqual([true, true, true])
		const others = [{}, [], new Map(), Object.create({ n: 1 }), Object.create(Decorated.prototype)]
		expect(reactive([...others, new Decorated()]).every(isReactive)).toBe(true)
	})

	test('another value is an error', () => {
		reactiveOptions.instances = 'none'
		expect(() => reactive([new Subject()])[0]).toThrow('reactiveOptions.instances must be')
	})
})
