import { expect, it, vi } from 'vitest'
import { Eventful } from '.'

function setUp() {
	const log = []
	const note =
		(name) =>
		(...args) =>
			log.push([name, ...args].join(' '))
	return { emitter: new Eventful(), log, note }
}

it('calls listeners in order and then hooks, with the emitter as this', () => {
	const { emitter, log, note } = setUp()
	const [listener, hook] = [vi.fn(note('first')), vi.fn(note('hook'))]
	emitter.hook(hook)
	emitter.on('a', listener)
	emitter.on({ a: note('second'), b: note('other') })
	emitter.emit('a', 1, 2)
	new Eventful().emit('a')
	expect(log).toEqual(['first 1 2', 'second 1 2', 'hook a 1 2'])
	expect(listener.mock.contexts[0]).toBe(emitter)
	expect(hook.mock.contexts[0]).toBe(emitter)
	expect(Object.keys(emitter)).toEqual([])
})

it('registers a listener as often as given, and each unsubscribe removes only its own', () => {
	const { emitter } = setUp()
	const listener = vi.fn()
	const stop = emitter.on('a', listener)
	emitter.on('a', listener)
	emitter.emit('a')
	stop()
	stop()
	emitter.emit('a')
	expect(listener).toHaveBeenCalledTimes(3)
})

it('registers a hook once', () => {
	const { emitter } = setUp()
	const hook = vi.fn()
	emitter.hook(hook)
	const stop = emitter.hook(hook)
	emitter.emit('a')
	stop()
	emitter.emit('a')
	expect(hook).toHaveBeenCalledTimes(1)
})

it('removes one listener, or all of an event', () => {
	const { emitter, log, note } = setUp()
	const gone = note('gone')
	emitter.on({ a: gone, b: gone, c: gone, d: gone, e: undefined })
	emitter.once('a', gone)
	emitter.on({ a: note('a'), b: note('b') })
	emitter.off('a', gone)
	emitter.off({ b: gone, c: undefined })
	emitter.off('d')
	emitter.off('unknown', gone)
	for (const event of 'abcde') emitter.emit(event)
	expect(log).toEqual(['a', 'b'])
})

it('calls a once listener once, even under a nested emit', () => {
	const { emitter, log, note } = setUp()
	emitter.once('a', () => emitter.emit('a', 'inner'))
	emitter.once({ a: note('a'), b: note('b') })
	emitter.once('a', note('cancelled'))()
	for (const event of 'aabb') emitter.emit(event, 'outer')
	expect(log).toEqual(['a inner', 'b outer'])
})

it('applies changes made during an emit to the next one', () => {
	const { emitter, log, note } = setUp()
	emitter.once('a', () => {
		stop()
		emitter.on('a', note('added'))
		emitter.hook(note('hook'))
	})
	const stop = emitter.on('a', note('removed'))
	emitter.emit('a', 1)
	emitter.emit('a', 2)
	expect(log).toEqual(['removed 1', 'added 2', 'hook a 2'])
})

it('takes any key as an event name', () => {
	const { emitter } = setUp()
	const listener = vi.fn()
	const names = [Symbol('a'), '__proto__', 'constructor', 1]
	for (const name of names) emitter.on({ [name]: listener })
	for (const name of names) emitter.emit(name)
	expect(listener).toHaveBeenCalledTimes(4)
})

it('lets a subclass override emit', () => {
	class Loud extends Eventful {
		emit(event, text) {
			super.emit(event, text.toUpperCase())
		}
	}
	const [loud, listener] = [new Loud(), vi.fn()]
	loud.on('say', listener)
	loud.emit('say', 'hi')
	expect(listener).toHaveBeenCalledWith('HI')
})

it('refuses bad input and adds nothing', () => {
	const { emitter, log, note } = setUp()
	expect(() => emitter.on({ a: note('a'), b: 1 })).toThrow('Eventful.on: the listener of b')
	expect(() => emitter.once('a')).toThrow('Eventful.once: the listener of a')
	expect(() => emitter.off()).toThrow('Eventful.off: expected an event name')
	expect(() => emitter.hook()).toThrow('Eventful.hook: expected a function')
	emitter.emit('a')
	expect(log).toEqual([])
})

class Opener {
	#log = []
	get log() {
		return this.#log
	}
	open(by) {
		this.#log.push(`open ${by}`)
	}
	close() {
		this.#log.push('overridden')
	}
}
class Handlers extends Opener {
	count = 0
	timer = undefined
	knock = () => this.log.push('knock')
	close() {
		this.log.push(`close ${++this.count}`)
	}
}

it("takes an instance's methods as listeners, and runs them on it", () => {
	const { emitter } = setUp()
	const [always, first] = [new Handlers(), new Handlers()]
	emitter.on(always)
	emitter.once(first)
	for (const event of ['open', 'close', 'close', 'knock', 'constructor', 'log', 'count'])
		emitter.emit(event, 'cat')
	expect(always.log).toEqual(['open cat', 'close 1', 'close 2', 'knock'])
	expect(first.log).toEqual(['open cat', 'close 1', 'knock'])
})

it('removes the listeners of one instance alone', () => {
	const { emitter, log, note } = setUp()
	const [removed, stopped, kept] = [new Handlers(), new Handlers(), new Handlers()]
	emitter.on('timer', note('timer'))
	emitter.on(removed)
	emitter.on(kept)
	emitter.on(stopped)()
	emitter.off(removed)
	for (const event of ['close', 'knock', 'timer']) emitter.emit(event)
	expect([removed.log, stopped.log, kept.log, log]).toEqual([
		[],
		[],
		['close 1', 'knock'],
		['timer'],
	])
})

it.each(['on', 'once', 'off'])('%s refuses arguments that it would ignore', (method) => {
	const { emitter, note } = setUp()
	const a = note('a')
	for (const events of [new Map([['a', a]]), ['a'], Promise.resolve({ a })])
		expect(() => emitter[method](events)).toThrow(`Eventful.${method}: expected an event name`)
	expect(() => emitter[method]('a', a, { once: true })).toThrow('too many arguments')
	expect(() => emitter[method]({ a }, a)).toThrow('too many arguments')
	expect(() => emitter[method]('a', 'b')).toThrow('the listener of a must be a function')
})

it('ignores an extra argument that asks for nothing', () => {
	const emitter = new Eventful()
	const heard = []
	const groups = [{ a: () => heard.push('group') }]
	groups.forEach(emitter.on, emitter)
	emitter.on('a', () => heard.push('flag'), false)
	emitter.on('a', () => heard.push('passive'), { passive: true })
	emitter.emit('a')
	groups.forEach(emitter.off, emitter)
	emitter.emit('a')
	expect(heard).toEqual(['group', 'flag', 'passive', 'flag', 'passive'])
})

it('off removes nothing for what is no listener', () => {
	const emitter = new Eventful()
	const heard = []
	const group = { a: () => heard.push('group') }
	emitter.on(group)
	emitter.on('a', () => heard.push('kept'))
	emitter.off('a', null)
	emitter.off({ a: false })
	emitter.off({ ...group, calls: 1 })
	emitter.emit('a')
	expect(heard).toEqual(['kept'])
})
