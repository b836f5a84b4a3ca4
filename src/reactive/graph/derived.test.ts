import { describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../testing/runs'
import {
	atomic,
	computed,
	derived,
	effect,
	invalidateComputed,
	isReactive,
	ReactiveError,
	reactive,
	reactiveOptions,
	signal,
} from '..'

describe('signal', () => {
	test('holds its value as it is, and stays itself inside state', () => {
		const item = {}
		const box = signal(item)
		expect(box.value).toBe(item)
		expect(isReactive(reactive({ box }).box)).toBe(false)
	})

	test('compares with Object.is', () => {
		const n = signal(Number.NaN)
		const seen = runsOf(() => n.value)
		for (const next of [Number.NaN, 0, -0, -0]) n.value = next
		expect(seen).toEqual([Number.NaN, 0, -0])
	})
})

describe('derived', () => {
	test('is lazy, cached, read-only, and current inside atomic', () => {
		const n = signal(1)
		const getter = vi.fn(() => n.value * 2)
		const double = derived(getter)
		n.value++
		expect(getter).not.toHaveBeenCalled()
		expect([double.value, double.value, atomic(() => n.value++ && double.value)]).toEqual([4, 4, 6])
		expect(getter).toHaveBeenCalledTimes(2)
		expect(() => Object.assign(double, { value: 0 })).toThrow(TypeError)
	})

	test('one that was never read does not keep its holder from being serialised', () => {
		const holder = { n: 1, double: derived(() => 2) }
		expect(JSON.parse(JSON.stringify(holder)).n).toBe(1)
	})

	test('an equal result wakes nobody', () => {
		const n = signal(0)
		const parity = derived(() => n.value % 2)
		const seen = runsOf(() => parity.value)
		n.value = 2
		n.value = 3
		expect(seen).toEqual([0, 1])
	})

	test('caches an error', () => {
		const text = signal('{')
		const getter = vi.fn(() => JSON.parse(text.value))
		const parsed = derived(getter)
		expect(() => parsed.value).toThrow(SyntaxError)
		expect(() => parsed.value).toThrow(SyntaxError)
		expect(getter).toHaveBeenCalledTimes(1)
		text.value = '1'
		expect(parsed.value).toBe(1)
	})

	test('a cycle throws, and heals when it is broken', () => {
		const closed = signal(true)
		const a = derived(() => (closed.value ? b.value : 1))
		const b = derived(() => a.value + 1)
		const self = derived(() => self.value)
		for (const node of [self, a, b]) expect(() => node.value).toThrow(ReactiveError)
		closed.value = false
		expect([b.value, a.value]).toEqual([2, 1])
	})

	test('owns the effects made in its getter', () => {
		const [n, other] = [signal(0), signal(0)]
		const node = derived(() => n.value + 1 && runsOf(() => other.value))
		const first = node.value
		n.value++
		const second = node.value
		other.value++
		expect([first, second]).toEqual([[0], [0, 1]])
	})

	test('a chain of 100,000 propagates and stops without overflow', () => {
		const head = signal(0)
		let tail = head
		for (let count = 0; count < 100_000; count++) {
			const previous = tail
			tail = derived(() => previous.value + 1)
			tail.value
		}
		const seen = []
		const stop = effect(() => void seen.push(tail.value))
		head.value++
		stop()
		head.value++
		expect([...seen, tail.value]).toEqual([100_000, 100_001, 100_002])
	})
})

describe('computed', () => {
	test('returns the value, cached by the getter, which gets dep', () => {
		const n = signal(1)
		const getter = vi.fn((dep) => dep(() => n.value) * 2)
		const seen = runsOf(() => computed(getter))
		n.value++
		expect([...seen, computed(getter)]).toEqual([2, 4, 4])
		expect(getter).toHaveBeenCalledTimes(2)
	})
})

describe('invalidateComputed', () => {
	test('calls back once when the result goes stale, without evaluating it', () => {
		const state = reactive({ n: 0 })
		const parity = derived(() => state.n % 2)
		const stale = vi.fn()
		const getter = vi.fn(() => {
			invalidateComputed(stale)
			return parity.value
		})
		computed(getter)
		state.n = 2
		expect(stale).not.toHaveBeenCalled()
		state.n = 3
		state.n = 4
		expect([stale.mock.calls.length, getter.mock.calls.length]).toEqual([1, 1])
		computed(getter)
		atomic(() => [state.n++, computed(getter)])
		expect(stale).toHaveBeenCalledTimes(2)
	})

	test('leaves the readers of the value working', () => {
		const n = signal(0)
		const stale = vi.fn()
		const node = derived(() => {
			invalidateComputed(stale)
			return n.value
		})
		const seen = runsOf(() => node.value)
		n.value++
		n.value++
		expect([seen, stale.mock.calls.length]).toEqual([[0, 1, 2], 2])
	})

	test('warns elsewhere, unless told not to', () => {
		const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
		invalidateComputed(() => {}, false)
		invalidateComputed(() => {})
		effect(() => invalidateComputed(() => {}))
		expect(warn).toHaveBeenCalledTimes(2)
		warn.mockRestore()
	})
})
