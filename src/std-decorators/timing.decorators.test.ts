import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { Destroyable } from '../destroyable'
import { reactive } from '../reactive'
import { debounce, throttle } from '.'

let log = []
beforeEach(() => {
	log = []
	vi.useFakeTimers()
})
afterEach(() => {
	vi.restoreAllMocks()
	vi.useRealTimers()
})

class Input {
	constructor(public id) {}
	@debounce(100) search(text) {
		log.push(this.id + text)
	}
	@debounce(100) save() {
		log.push('saved')
	}
	@debounce(100) static flush(text) {
		log.push(text)
	}
	@throttle(100) scroll(to) {
		log.push(this.id + to)
		if (to === 'bad') throw new Error('bad')
		return to
	}
}
class Sub extends Input {}

describe('debounce', () => {
	it('makes one trailing call with the last arguments', () => {
		const a = new Input('a')
		a.search(1)
		vi.advanceTimersByTime(99)
		a.search(2)
		vi.advanceTimersByTime(99)
		expect(log).toEqual([])
		vi.advanceTimersByTime(1)
		expect(log).toEqual(['a2'])
		expect([a.search.name, Object.keys(a)]).toEqual(['search', ['id']])
	})

	it('keeps a timer for each instance, method and class', () => {
		const [a, b, frozen] = [new Input('a'), new Sub('b'), Object.freeze(new Input('c'))]
		for (const n of [1, 2]) for (const input of [a, b, frozen]) input.search(n)
		a.save()
		Input.flush('base')
		Sub.flush('sub')
		vi.runAllTimers()
		expect(log).toEqual(['a2', 'b2', 'c2', 'saved', 'base', 'sub'])
	})

	it('works on a method called on nothing', () => {
		const { flush } = Input
		flush(1)
		flush(2)
		vi.runAllTimers()
		expect(log).toEqual([2])
	})
})

describe('throttle', () => {
	it('makes the leading call at once, and a trailing one with the latest arguments', () => {
		const [a, b] = [new Input('a'), new Sub('b')]
		expect([a.scroll(1), a.scroll(2), a.scroll(3), b.scroll(4)]).toEqual([
			1,
			undefined,
			undefined,
			4,
		])
		vi.advanceTimersByTime(99)
		expect(log).toEqual(['a1', 'b4'])
		vi.runAllTimers()
		expect(log).toEqual(['a1', 'b4', 'a3'])
		expect(a.scroll(5)).toBe(5)
	})

	it('waits after a trailing call too', () => {
		const a = new Input('a')
		a.scroll(1)
		a.scroll(2)
		vi.advanceTimersByTime(150)
		a.scroll(3)
		expect(log).toEqual(['a1', 'a2'])
		vi.advanceTimersByTime(50)
		expect(log).toEqual(['a1', 'a2', 'a3'])
	})

	it('keeps its pace through synchronous work, when no timer can fire', () => {
		const [a, clock] = [new Input('a'), vi.spyOn(performance, 'now')]
		for (let now = 0; now < 350; now++) {
			clock.mockReturnValue(now)
			a.scroll(now)
		}
		expect(log).toEqual(['a0', 'a100', 'a200', 'a300'])
		vi.runAllTimers()
		expect(log.slice(4)).toEqual(['a349'])
	})

	it('puts off a call from the method itself', () => {
		class Poll {
			@throttle(0) step(n) {
				if (n < 2) this.step(n + 1)
				log.push(n)
			}
		}
		new Poll().step(0)
		expect(log).toEqual([0])
		vi.runAllTimers()
		expect(log).toEqual([0, 1, 2])
	})

	it('carries on after a call that throws', () => {
		const a = new Input('a')
		expect(() => a.scroll('bad')).toThrow('bad')
		vi.runAllTimers()
		expect(a.scroll(1)).toBe(1)
	})
})

it.each([debounce, throttle])('%o refuses a bad delay', (timed) => {
	expect(() => timed()).toThrow(`${timed.name}: the delay must be a number`)
	expect(() => timed(1, { leading: timed === debounce })).toThrow(
		`${timed.name}: takes a delay and no options`,
	)
	for (const ms of [-1, Number.NaN, 2 ** 31]) expect(() => timed(ms)).toThrow(RangeError)
})

const Closable = Destroyable(Input, { destructor() {} })

it.each([
	['plain', (id) => new Closable(id)],
	['frozen', (id) => Object.freeze(new Closable(id))],
	['proxied', (id) => reactive(new Closable(id))],
	['@reactive', (id) => new (reactive(class extends Closable {}))(id)],
])('drops the pending calls of a %s instance that is destroyed', (_, make) => {
	const [gone, kept] = [make('gone'), make('kept')]
	for (const input of [gone, kept]) {
		input.scroll(1)
		input.scroll(2)
		input.search(3)
	}
	Closable.destroy(gone)
	vi.runAllTimers()
	expect(log).toEqual(['gone1', 'kept1', 'kept2', 'kept3'])
})

it('accepts options that ask for what the decorator does anyway', () => {
	const calls = []
	class Box {
		@debounce(10, { leading: false, trailing: true }) late() {
			calls.push('late')
		}
		@throttle(10, { leading: true }) early() {
			calls.push('early')
		}
	}
	const box = new Box()
	box.late()
	box.early()
	vi.advanceTimersByTime(10)
	expect(calls).toEqual(['early', 'late'])
	expect(() => debounce(10, { maxWait: 50 })).toThrow('so maxWait would be ignored')
})
