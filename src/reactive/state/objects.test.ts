import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../testing/runs'
import {
	getState,
	immutables,
	isNonReactive,
	isReactive,
	reactive,
	reactiveOptions,
	unreactive,
	unwrap,
} from '..'

describe('reactive', () => {
	test('is deep and lazy, gives one proxy per object, and adds no key', () => {
		const getter = vi.fn()
		const raw = Object.defineProperty({ inner: {} }, 'lazy', { get: getter })
		const state = reactive(raw)
		expect([reactive(raw), reactive(state)].map((item) => item === state)).toEqual([true, true])
		expect(state.inner).toBe(reactive(raw.inner))
		expect([state, state.inner, raw, 1].map(isReactive)).toEqual([true, true, false, false])
		expect(unwrap(state)).toBe(raw)
		expect(Reflect.ownKeys(raw)).toEqual(['inner', 'lazy'])
		expect(getter).not.toHaveBeenCalled()
		for (const value of [1, 'a', null, undefined]) expect(unwrap(reactive(value))).toBe(value)
	})

	test('prints and serialises as the plain value does', () => {
		class List extends Array {}
		for (const raw of [{ a: [1, {}] }, [1], List.of(1), new Map([[1, {}]]), new Set([1])]) {
			const describe = (item) => [
				inspect(item),
				JSON.stringify(item),
				Array.isArray(item),
				item.constructor,
				Object.prototype.toString.call(item),
			]
			expect(describe(raw)).toEqual(describe(reactive(raw)))
		}
	})

	test('stores raw forms, and does not see writes to the raw object', () => {
		const state = reactive({ n: 0 })
		const item = {}
		state.item = reactive(item)
		expect(unwrap(state).item).toBe(item)
		const seen = runsOf(() => state.n)
		unwrap(state).n = 1
		expect([seen, state.n]).toEqual([[0], 1])
	})

	test('writing what the raw object holds already is no change in its history', () => {
		const state = reactive({ n: 0 })
		runsOf(() => state.n)
		const present = getState(state)
		unwrap(state).n = 1
		state.n = 1
		expect(present).toEqual({})
	})

	test('serves the built-ins of another realm', () => {
		const state = reactive(runInNewContext('({ list: [], map: new Map() })'))
		const seen = runsOf(() => state.list.length + state.map.size)
		state.list.push(1)
		state.map.set(1, 1)
		expect(seen).toEqual([0, 1, 2])
	})
})

describe('objects', () => {
	test('accessors get the proxy, and the writes of a setter are one batch', () => {
		const state = reactive({
			a: 0,
			b: 0,
			get both() {
				return `${this.a}${this.b}`
			},
			set both(value) {
				this.a = this.b = value
			},
		})
		const seen = runsOf(() => state.both)
		state.both = 1
		state.a = 2
		expect(seen).toEqual(['00', '11', '21'])
	})

	test('a write does not subscribe the writer', () => {
		const state = reactive({ a: 0 })
		const runs = runsOf(() => Object.assign(state, { a: 1, b: 1 }))
		state.a = 2
		delete state.b
		expect(runs).toHaveLength(1)
	})

	test('follows a chain of reactive prototypes', () => {
		const parent = reactive({ n: 0 })
		const child = reactive(Object.create(parent))
		const seen = runsOf(() => child.n)
		parent.n = 1
		child.n = 2
		parent.n = 3
		delete child.n
		expect(seen).toEqual([0, 1, 2, 3])
		expect(isReactive(Object.create(parent))).toBe(false)
	})

	test('a new prototype wakes the readers of values and of `in`', () => {
		const state = reactive({})
		const [values, presence] = [runsOf(() => state.n), runsOf(() => 'n' in state)]
		Object.setPrototypeOf(state, { n: 1 })
		expect(values).toEqual([undefined, 1])
		expect(presence).toEqual([false, true])
	})

	test.each(['__proto__', 'constructor', 'hasOwnProperty', Symbol.toStringTag])(
		'%s is a key like any other',
		(key) => {
			for (const raw of [Object.create(null), { [key]: undefined }]) {
				const state = reactive(raw)
				const seen = runsOf(() => state[key])
				state[key] = 'x'
				expect(seen).toEqual([undefined, 'x'])
			}
		},
	)

	test('sealed objects are tracked, and a locked property gives its very value', () => {
		const locked = {}
		const state = reactive(Object.seal(Object.defineProperty({ n: 0 }, 'id', { value: locked })))
		const seen = runsOf(() => state.n)
		state.n++
		expect(seen).toEqual([0, 1])
		expect(state.id).toBe(locked)
		expect(() => Object.assign(state, { other: 1 })).toThrow(TypeError)
	})

	test('a descriptor tracks presence only', () => {
		const state = reactive({ n: 0 })
		const seen = runsOf(() => Object.getOwnPropertyDescriptor(state, 'n')?.value)
		state.n++
		delete state.n
		expect(seen).toEqual([0, undefined])
	})

	test.each([
		[true, ['inherited']],
		[false, ['inherited', 'own']],
	])('instanceMembers: %s', (option, expected) => {
		class Thing {}
		Thing.prototype.label = 'inherited'
		const thing = reactive(new Thing())
		reactiveOptions.instanceMembers = option
		const seen = runsOf(() => thing.label)
		reactiveOptions.instanceMembers = true
		thing.label = 'own'
		expect(seen).toEqual(expected)
	})
})

describe('what is left raw', () => {
	test.each([
		() => {},
		Object.freeze({}),
		new Date(),
		/a/,
		new (class extends Error {})(),
		Promise.resolve(),
		new URL('about:blank'),
		new URLSearchParams(),
		new Uint8Array(1),
		new ArrayBuffer(1),
		new WeakRef({}),
		new AbortController(),
		new EventTarget(),
		new Intl.Collator(),
		[].values(),
		(function* () {})(),
		Object(1),
	])('%o', (value) => {
		expect(reactive({ value }).value).toBe(value)
		expect(isNonReactive(value)).toBe(true)
	})

	test('an undecorated class with private members, which warns once when asked directly', () => {
		class Vault {
			#code = 1
			get code() {
				return this.#code
			}
		}
		const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
		expect(reactive({ vault: new Vault() }).vault.code).toBe(1)
		expect(warn).not.toHaveBeenCalled()
		expect([reactive(new Vault()), reactive(new Vault())].every(isNonReactive)).toBe(true)
		expect(warn.mock.calls).toEqual([[expect.stringMatching(/Vault.*@reactive/)]])
		warn.mockRestore()
	})

	test('static private members and a custom tag do not count', () => {
		class Tagged {
			static #made = 0
			id = Tagged.#made++
			get [Symbol.toStringTag]() {
				return 'Tagged'
			}
		}
		expect(isReactive(reactive(new Tagged()))).toBe(true)
	})

	test('what a predicate in immutables accepts', () => {
		const accepts = (value) => 'fixed' in value
		immutables.add(accepts)
		expect([{ fixed: 1 }, {}].map(isNonReactive)).toEqual([true, false])
		immutables.delete(accepts)
	})

	test('unreactive marks an object and what it holds', () => {
		const item = { list: [{}], map: new Map([[1, {}]]) }
		item.self = item
		expect(unreactive(item)).toBe(item)
		expect([item, item.list[0], item.map.get(1)].every(isNonReactive)).toBe(true)
		expect(() => unreactive(null)).toThrow('unreactive: expected')
	})
})
