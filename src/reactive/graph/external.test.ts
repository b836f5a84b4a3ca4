import { expect, test, vi } from 'vitest'
import { live } from '../../live'
import { runsOf } from '../../testing/runs'
import { atomic, derived, effect, external, reactive, reactiveOptions, signal } from '..'

function outsideStore(state = 0) {
	const listeners = new Set<() => void>()
	const read = vi.fn(() => state)
	const subscribe = vi.fn((notify) => {
		listeners.add(notify)
		return () => listeners.delete(notify)
	})
	const set = (next) => {
		state = next
		for (const listener of [...listeners]) listener()
	}
	return { node: external(read, subscribe), read, subscribe, listeners, set }
}

test('subscribes for the first watcher, and unsubscribes after the last', () => {
	const { node, subscribe, listeners } = outsideStore()
	const copy = derived(() => node.value)
	copy.value
	expect(subscribe).not.toHaveBeenCalled()
	const stops = [effect(() => copy.value), effect(() => node.value)]
	stops[0]()
	expect([subscribe.mock.calls.length, listeners.size]).toEqual([1, 1])
	stops[1]()
	expect(listeners.size).toBe(0)
	effect(() => copy.value)
	expect([subscribe.mock.calls.length, listeners.size]).toEqual([2, 1])
})

test('watched, it reads once per notify, and an equal value wakes nobody', () => {
	const { node, read, set } = outsideStore()
	const seen = runsOf(() => node.value)
	set(1)
	set(1)
	expect([seen, node.value, read.mock.calls.length]).toEqual([[0, 1], 1, 3])
	expect(() => Object.assign(node, { value: 2 })).toThrow(TypeError)
})

test('unwatched, each read calls read, in a batch too', () => {
	const { node, read, set } = outsideStore()
	const readAfter = (next) => [set(next), node.value][1]
	expect([readAfter(1), readAfter(2), ...atomic(() => [3, 4].map(readAfter))]).toEqual([1, 2, 3, 4])
	expect(read).toHaveBeenCalledTimes(4)
})

test('what is derived from it is current before, while and after it is watched', () => {
	const { node, set } = outsideStore()
	const getter = vi.fn(() => node.value * 2)
	const double = derived(getter)
	expect([double.value, double.value, getter.mock.calls.length]).toEqual([0, 0, 1])
	set(1)
	expect(double.value).toBe(2)
	set(2)
	const seen = []
	const stop = effect(() => void seen.push(double.value))
	set(3)
	stop()
	set(4)
	expect([...seen, double.value]).toEqual([4, 6, 8])
})

test('a watcher that starts from a result read earlier in its batch catches up', () => {
	const { node, set } = outsideStore()
	const double = derived(() => node.value * 2)
	const seen = atomic(() => {
		double.value
		set(1)
		return runsOf(() => double.value)
	})
	expect(seen.at(-1)).toBe(2)
	set(2)
	expect(seen.at(-1)).toBe(4)
})

test('layers of diamonds over it read it once', () => {
	const { node, read } = outsideStore(1)
	let top = node
	for (let depth = 0; depth < 40; depth++) {
		const below = top
		const sides = [derived(() => below.value), derived(() => below.value)]
		top = derived(() => Math.max(sides[0].value, sides[1].value))
	}
	top.value
	read.mockClear()
	expect([top.value, read.mock.calls.length]).toEqual([1, 1])
})

test('a read that always differs, from a store that notifies at once, runs a new effect once', () => {
	const node = external(
		() => ({}),
		(notify) => void notify(),
	)
	expect(runsOf(() => node.value)).toHaveLength(1)
})

test('read is tracked, and subscribe is not', () => {
	const [key, other] = [signal('a'), signal(0)]
	const subscribe = vi.fn(() => void other.value)
	const node = external(() => key.value.toUpperCase(), subscribe)
	const seen = runsOf(() => node.value)
	key.value = 'b'
	other.value++
	expect([seen, subscribe.mock.calls.length]).toEqual([['A', 'B'], 1])
})

test('a view follows it until disposed', () => {
	const { node, set, listeners } = outsideStore()
	const above = live(reactive([1, 2, 3])).filter((n) => n > node.value)
	expect(above.value).toEqual([1, 2, 3])
	set(2)
	expect(above.value).toEqual([3])
	above.dispose()
	expect(listeners.size).toBe(0)
})

test('an error of subscribe goes to the reader, and the next watcher tries again', () => {
	const { node, subscribe, set } = outsideStore()
	subscribe.mockImplementationOnce(() => JSON.parse(''))
	expect(() => effect(() => node.value)).toThrow(SyntaxError)
	const seen = runsOf(() => node.value)
	set(1)
	expect(seen).toEqual([0, 1])
})

test('bad arguments throw, and a subscription that cannot be ended warns', () => {
	expect(() => external(1, () => {})).toThrow('external: read must be a function')
	expect(() => external(() => 1)).toThrow('external: subscribe must be a function')
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	const node = external(Date.now, () => ({ unsubscribe() {} }))
	effect(() => node.value)()
	expect(warn.mock.calls).toEqual([[expect.stringContaining('must return a function')]])
	warn.mockRestore()
})
