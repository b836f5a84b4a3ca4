import { expect, onTestFinished, test } from 'vitest'
import { snapshot } from '../changes'
import { live } from '../live'
import { reactive, reactiveOptions, toPlain } from '.'

test('copies share an undecorated instance whose data may be in a WeakMap', () => {
	const amounts = new WeakMap()
	class Money {
		constructor(amount) {
			amounts.set(this, amount)
		}
	}
	const state = reactive({ price: new Money(5) })
	expect(amounts.get(state.price)).toBe(5)
	expect([toPlain(state), snapshot(state)].map(({ price }) => amounts.get(price))).toEqual([5, 5])
})

test('copies share the instances that reactiveOptions.instances leaves raw', () => {
	reactiveOptions.instances = 'decorated'
	onTestFinished(() => {
		reactiveOptions.instances = 'all'
	})
	class Socket {}
	const state = reactive({ socket: new Socket() })
	for (const copy of [toPlain(state), snapshot(state)]) expect(copy.socket).toBe(state.socket)
})

test('a view of a field, made in a constructor, names the remedy', () => {
	const Table = reactive(
		class {
			rows = []
			open = live(this.rows)
		},
	)
	expect(() => new Table()).toThrow('ReactiveBase')
})
