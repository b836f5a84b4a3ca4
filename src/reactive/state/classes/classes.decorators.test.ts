import { inspect } from 'node:util'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../../testing/runs'
import {
	isNonReactive,
	isReactive,
	ReactiveBase,
	reactive,
	reactiveOptions,
	toPlain,
	unreactive,
	watch,
} from '../..'

let warn = vi.fn()
beforeEach(() => {
	warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

describe('@reactive', () => {
	@reactive
	class Counter {
		static unit = 'clicks'
		n = 0
		tags = []
		arrow = () => this.step()
		constructor() {
			this.bound = this.step.bind(this)
		}
		step() {
			this.n++
		}
	}

	test('keeps the name and statics', () => {
		const counter = new Counter()
		expect([Counter.name, Counter.unit]).toEqual(['Counter', 'clicks'])
		expect([isReactive(counter), counter instanceof Counter]).toEqual([true, true])
		expect(reactive(counter)).toBe(counter)
	})

	test('prints, lists and copies as the plain class does', () => {
		class Point {
			x = 1
			near = { y: [2] }
		}
		const point = new (reactive(Point))()
		expect(JSON.stringify(point)).toBe(JSON.stringify(new Point()))
		expect(inspect(point)).toBe(inspect(new Point()))
		expect(Object.getOwnPropertyDescriptors(point)).toEqual(
			Object.getOwnPropertyDescriptors(new Point()),
		)
		expect(structuredClone(toPlain(point))).toEqual({ x: 1, near: { y: [2] } })
	})

	test('prints a cycle, and the present fields, as the plain class does', () => {
		class Ring {
			next = this
			gone = 1
			read = () => this.next
		}
		const rings = [new (reactive(Ring))(), new Ring()]
		expect(inspect(rings[0])).toBe(inspect(rings[1]))
		for (const ring of rings) delete ring.gone
		expect(inspect(rings[0])).toBe(inspect(rings[1]))
	})

	test('tracks fields, later properties, delete and key listing', () => {
		const counter = new Counter()
		const values = runsOf(() => `${counter.n} ${counter.late} ${counter.tags.length}`)
		const keys = runsOf(() => Object.keys(counter).length)
		counter.n++
		counter.late = 'x'
		counter.tags.push('a')
		delete counter.n
		counter.n = 5
		expect(values).toEqual([
			'0 undefined 0',
			'1 undefined 0',
			'1 x 0',
			'1 x 1',
			'undefined x 1',
			'5 x 1',
		])
		expect(keys).toEqual([4, 5, 4, 5])
	})

	test('arrow fields and bound methods notify', () => {
		const counter = new Counter()
		const seen = runsOf(() => counter.n)
		counter.arrow()
		counter.bound()
		expect(seen).toEqual([0, 1, 2])
	})

	test('tracks the fields of an undecorated subclass', () => {
		class Sub extends Counter {
			extra = 0
			own = () => this.extra++
		}
		const sub = new Sub()
		const seen = runsOf(() => sub.extra + sub.n)
		sub.own()
		sub.arrow()
		expect(seen).toEqual([0, 1, 2])
		expect(warn).not.toHaveBeenCalled()
	})

	test.each([reactive, (type) => type])("a base's arrow notifies of a subclass's field", (mark) => {
		class Sub extends Counter {
			extra = 0
			step() {
				this.extra++
			}
		}
		const sub = new (mark(Sub))()
		const seen = runsOf(() => sub.extra)
		sub.arrow()
		expect(seen).toEqual([0, 1])
		expect(Object.keys(sub)).toEqual(['n', 'tags', 'arrow', 'bound', 'extra'])
	})

	test('an instance serves as a dictionary of any size', () => {
		const counter = new Counter()
		const seen = runsOf(() => counter.key1999)
		for (let index = 0; index < 2000; index++) counter[`key${index}`] = index
		counter.key1999++
		delete counter.key1999
		expect(seen).toEqual([undefined, 1999, 2000, undefined])
		expect(Object.keys(counter)).toHaveLength(2003)
	})

	test('a redefined field keeps its place, and its closure still notifies', () => {
		const counter = new Counter()
		const seen = runsOf(() => counter.n)
		Object.defineProperty(counter, 'n', { enumerable: false })
		counter.arrow()
		Object.defineProperty(counter, 'n', { value: 5, enumerable: true })
		counter.arrow()
		expect(seen).toEqual([0, 1, 5, 6])
		expect(Object.keys(counter)).toEqual(['n', 'tags', 'arrow', 'bound'])
	})

	test('an instance can be sealed and frozen', () => {
		const counter = Object.seal(new Counter())
		const seen = runsOf(() => counter.n)
		counter.n++
		Object.freeze(counter)
		expect(() => counter.n++).toThrow(TypeError)
		expect(seen).toEqual([0, 1])
	})

	test('serves subclasses of Array and Map', () => {
		@reactive
		class Stack extends Array {
			label = 'a'
			add = (item) => this.push(item)
		}
		@reactive
		class Table extends Map {
			put = (key) => this.set(key, 1)
		}
		const [stack, table] = [new Stack(), new Table()]
		const seen = runsOf(() => `${stack.label}${stack.length}${table.size}`)
		stack.add(1)
		stack.label = 'b'
		table.put('k')
		expect(seen).toEqual(['a00', 'a10', 'b10', 'b11'])
	})
})

describe('private members', () => {
	@reactive
	class Account {
		#secret = 1
		accessor note = 'a'
		balance = 0
		pay = () => {
			this.balance += this.#secret++
		}
	}

	test('public fields are tracked and private ones are plain', () => {
		const account = new Account()
		const seen = runsOf(() => account.balance)
		const changed = vi.fn()
		watch(account, changed, { deep: true })
		account.pay()
		account.pay()
		account.note += 'b'
		expect([seen, account.note, isReactive(account)]).toEqual([[0, 1, 3], 'ab', true])
		expect(changed).toHaveBeenCalledTimes(2)
		expect(reactive({ account }).account).toBe(account)
	})

	test('a field that a decorated subclass declares again is tracked', () => {
		@reactive
		class Funded extends Account {
			balance = 5
		}
		const funded = new Funded()
		const seen = runsOf(() => funded.balance)
		funded.pay()
		expect(seen).toEqual([5, 6])
	})

	test('an undecorated subclass warns once, and a decorated one is tracked', () => {
		class Loose extends Account {}
		@reactive
		class Tight extends Account {
			extra = 0
		}
		const [tight] = [new Tight(), new Loose(), new Loose()]
		const seen = runsOf(() => tight.extra + tight.balance)
		tight.extra++
		tight.pay()
		expect(seen).toEqual([0, 1, 2])
		expect(warn.mock.calls).toEqual([[expect.stringMatching(/has been inherited by.*@reactive/)]])
	})
})

describe('ReactiveBase', () => {
	class Model extends ReactiveBase {
		#step = 2
		n = 0
		seen = runsOf(() => `${this.n} ${this.late}`)
		bump = () => {
			this.n += this.#step
			this.late = 'x'
		}
	}

	test('this is the proxy from super() on, in subclasses too', () => {
		@reactive
		class Live extends Model {}
		class Sub extends Live {}
		for (const model of [new Live(), new Sub()]) {
			model.bump()
			expect(model.seen).toEqual(['0 undefined', '2 undefined', '2 x'])
		}
		expect(warn).not.toHaveBeenCalled()
	})

	test('without @reactive the instance is plain', () => {
		expect(isReactive(new Model())).toBe(false)
	})
})

describe('@unreactive', () => {
	test('covers instances and subclasses, and wins over @reactive', () => {
		@unreactive
		class Raw {}
		@reactive
		class Sub extends Raw {}
		@unreactive
		@reactive
		class Both extends ReactiveBase {}
		class Called {}
		expect(unreactive(Called)).toBe(Called)
		for (const item of [new Raw(), new Sub(), new Both(), new Called()])
			expect([isReactive(reactive(item)), isNonReactive(item)]).toEqual([false, true])
	})

	test('named properties are untracked and raw, through inheritance and in either order', () => {
		@reactive
		@unreactive('a')
		class Base {
			a = {}
			c = {}
		}
		@unreactive('b')
		@reactive
		class Sub extends Base {
			b = {}
		}
		const sub = new Sub()
		const seen = runsOf(() => [sub.a, sub.b, sub.c].map(isReactive))
		const changed = vi.fn()
		watch(sub, changed, { deep: true })
		sub.a = {}
		sub.b = {}
		expect(seen).toEqual([[false, false, true]])
		expect(changed).not.toHaveBeenCalled()
		sub.c = {}
		expect(seen).toHaveLength(2)
	})
})
