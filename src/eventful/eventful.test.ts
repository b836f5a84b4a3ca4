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
