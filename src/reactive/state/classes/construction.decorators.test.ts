import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../../testing/runs'
import { effect, ReactiveBase, reactive, reactiveOptions, scope, signal, watch } from '../..'

let warn = vi.fn()
beforeEach(() => {
	warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

const warnedOnce = (text) => [[expect.stringMatching(new RegExp(`Form ${text}.*ReactiveBase`))]]

describe('an effect made in a constructor', () => {
	const outer = signal(0)

	function formWith(start) {
		@reactive
		class Form {
			q = 0
			count = signal(0)
			constructor() {
				start.call(this)
			}
			read() {
				return this.q
			}
		}
		return Form
	}

	test.each(
		Object.entries({
			'a field'() {
				effect(() => this.q)
			},
			'a field and a signal'() {
				effect(() => this.q + outer.value)
			},
			'a field, by another name for this'() {
				const { self } = { self: this }
				effect(() => self.q)
			},
			'a method'() {
				effect(this.read.bind(this))
			},
			'a field, in a scope'() {
				scope(() => effect(() => this.q))
			},
			"a field, in a watcher's getter"() {
				watch(() => this.q, console.log)
			},
			'the instance, as a watcher'() {
				watch(this, console.log)
			},
		}),
	)('warns once if it reads %s', (_, start) => {
		const Form = formWith(start)
		new Form()
		new Form()
		expect(warn.mock.calls).toEqual(warnedOnce('starts an effect'))
	})

	test.each(
		Object.entries({
			'reads a signal'() {
				effect(() => outer.value)
			},
			'reads a signal in a field'() {
				effect(() => this.count.value)
			},
			'writes a field'() {
				effect(() => {
					this.q = outer.value
				})
			},
			'watches something else'() {
				watch(
					() => outer.value,
					() => this.read(),
				)
			},
			'reads the reactive form'() {
				const self = reactive(this)
				effect(() => self.q)
			},
		}),
	)('does not warn if it %s', (_, start) => {
		;new (formWith(start))()
		expect(warn).not.toHaveBeenCalled()
	})

	test('belongs to the effect that made the instance, and warns there too', () => {
		const cleanup = vi.fn()
		const Form = formWith(function () {
			effect(() => this.q || cleanup)
		})
		effect(() => void new Form())()
		expect(cleanup).toHaveBeenCalledTimes(1)
		expect(warn.mock.calls).toEqual(warnedOnce('starts an effect'))
	})
})

describe('sealing', () => {
	test('in a constructor with a closure warns once, and the proxy still notifies', () => {
		@reactive
		class Form {
			q = 0
			bump = () => this.q++
			constructor() {
				Object.seal(this)
			}
		}
		const [form] = [new Form(), new Form()]
		const seen = runsOf(() => form.q)
		form.q++
		expect(seen).toEqual([0, 1])
		expect(warn.mock.calls).toEqual(warnedOnce('has sealed fields'))
	})

	test('afterwards warns too', () => {
		@reactive
		class Form {
			q = 0
			bump = () => this.q++
		}
		Object.seal(new Form())
		expect(warn.mock.calls).toEqual(warnedOnce('has sealed fields'))
	})

	test('needs no warning with no closure, with ReactiveBase, or as preventExtensions', () => {
		@reactive
		class Plain {
			q = 0
			constructor() {
				Object.seal(this)
			}
			bump() {
				this.q++
			}
		}
		@reactive
		class Based extends ReactiveBase {
			q = 0
			bump = () => this.q++
			constructor() {
				super()
				Object.seal(this)
			}
		}
		@reactive
		class Closed {
			q = 0
			bump = () => this.q++
			constructor() {
				Object.preventExtensions(this)
			}
		}
		for (const form of [new Plain(), new Based(), new Closed()]) {
			const seen = runsOf(() => form.q)
			form.bump()
			expect(seen).toEqual([0, 1])
		}
		expect(warn).not.toHaveBeenCalled()
	})
})

test('a property that a closure adds is tracked', () => {
	@reactive
	class Form {
		fail = (error) => {
			this.error = error
		}
	}
	const form = new Form()
	const seen = runsOf(() => `${form.error} ${Object.keys(form)}`)
	form.fail('a')
	form.fail('b')
	expect(seen).toEqual(['undefined fail', 'a fail,error', 'b fail,error'])
})

test('instances in static fields are tracked, and keep their identity', () => {
	@reactive
	class Unit {
		static shared = new Unit()
		static alias = Unit.shared
		static metre = new Unit()
		static byName = new Map([['m', { unit: Unit.metre }]])
		n = 0
	}
	const seen = runsOf(() => `${Unit.shared.n}${Unit.metre.n}`)
	Unit.alias.n++
	Unit.byName.get('m').unit.n++
	expect(seen).toEqual(['00', '10', '11'])
	expect(Unit.alias).toBe(Unit.shared)
	expect(Unit.byName.get('m').unit).toBe(Unit.metre)
	expect([Unit.shared instanceof Unit, Unit.metre instanceof Unit]).toEqual([true, true])
})
