import { expect, it, vi } from 'vitest'
import { effect, isReactive, reactive, unwrap, watch } from '../reactive'
import { Eventful } from '.'

class Counter extends Eventful {
	count = 0
	constructor() {
		super()
		this.on('add', function (n) {
			this.count += n
		})
	}
}

@reactive
class ReactiveCounter extends Counter {}

it.each([
	['under @reactive', () => new ReactiveCounter()],
	['in reactive state', () => reactive({ counter: new Counter() }).counter],
])('shares its listeners between the proxy and the raw instance %s', (_, make) => {
	const [counter, seen, listener] = [make(), [], vi.fn()]
	effect(() => void seen.push(counter.count))
	counter.on('add', listener)
	counter.emit('add', 2)
	unwrap(counter).emit('add', 0)
	expect([isReactive(counter), seen, listener.mock.calls]).toEqual([true, [0, 2], [[2], [0]]])
	expect(listener.mock.contexts[0]).toBe(counter)
})

it('does not make its listeners reactive state', () => {
	const [counter, changed, pinged] = [new ReactiveCounter(), vi.fn(), vi.fn()]
	watch(counter, changed, { deep: true })
	effect(() => counter.emit('ping'))
	counter.on('ping', pinged)
	expect([changed.mock.calls, pinged.mock.calls]).toEqual([[], []])
})
