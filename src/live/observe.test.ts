import { expect, test, vi } from 'vitest'
import { atomic, effect, reactive, scope, signal } from '../reactive'
import { arrayEvents, live, observe } from '.'

function records(target, options) {
	const seen = []
	observe(target, (change) => seen.push(change), options)
	return seen
}

test.each([
	['push', (list) => list.push(4), 3, [], [4]],
	['pop', (list) => list.pop(), 2, [2], []],
	['shift', (list) => list.shift(), 0, [1], []],
	['unshift', (list) => list.unshift(0), 0, [], [0]],
	['splice', (list) => list.splice(1, 1, 7, 8), 1, [3], [7, 8]],
	['sort', (list) => list.sort(), 1, [3, 2], [2, 3]],
	['reverse', (list) => list.reverse(), 0, [1, 3, 2], [2, 3, 1]],
	['fill', (list) => list.fill(0, 2), 2, [2], [0]],
	['copyWithin', (list) => list.copyWithin(0, 2), 0, [1], [2]],
	['set', (list) => Reflect.set(list, 1, 9), 1, [3], [9]],
	['length', (list) => Reflect.set(list, 'length', 1), 1, [3, 2], []],
])('%s gives one splice', (method, mutate, index, removed, added) => {
	const list = reactive([1, 3, 2])
	const seen = records(list)
	mutate(list)
	expect(seen).toEqual([{ type: 'splice', index, removed, added, method }])
})

test('objects, Maps and Sets give add, set and del, and clear gives a del per entry', () => {
	const [object, map, set] = [reactive({}), reactive(new Map()), reactive(new Set())]
	const seen = [object, map, set].map((target) => records(target))
	object.a = 1
	object.a = 2
	delete object.a
	map.set('a', 1).set('a', 2).delete('a')
	set.add(1).add(2).clear()
	const ofKey = [
		{ type: 'add', key: 'a', value: 1, oldValue: undefined },
		{ type: 'set', key: 'a', value: 2, oldValue: 1 },
		{ type: 'del', key: 'a', value: undefined, oldValue: 2 },
	]
	expect(seen.slice(0, 2)).toEqual([ofKey, ofKey])
	expect(seen[2].map(({ type, key }) => type + key)).toEqual(['add1', 'add2', 'del1', 'del2'])
})

test('a change that changes nothing gives no record', () => {
	const [list, object, set] = [reactive([1, 2]), reactive({ a: NaN }), reactive(new Set([1]))]
	const seen = [list, object, set, live(list)].map((target) => records(target))
	list.push()
	list.sort().splice(0, 1, 1)
	list.length = 2
	object.a = NaN
	delete object.b
	set.add(1).delete(2)
	expect(seen.flat()).toEqual([])
})

test('a view gives splices with no method', () => {
	const list = reactive([1, 2])
	const seen = records(live(list).filter((item) => item % 2))
	list.push(4)
	list.push(5)
	expect(seen).toStrictEqual([{ type: 'splice', index: 1, removed: [], added: [5] }])
})

test('the listener runs untracked, when effects would, and gets reactive values', () => {
	const [list, other] = [reactive([]), signal(0)]
	const listener = vi.fn(() => other.value)
	observe(list, listener)
	atomic(() => {
		list.push({})
		list.push(2)
		expect(listener).not.toHaveBeenCalled()
	})
	other.value++
	expect(listener.mock.calls.map(([{ index }]) => index)).toEqual([0, 1])
	expect(listener.mock.calls[0][0].added[0]).toBe(list[0])
})

test('a listener that throws or writes loses no record', () => {
	const list = reactive([])
	const seen = []
	observe(list, ({ added: [item] }) => {
		seen.push(item)
		if (item === 1) throw new Error('one')
		if (item === 2) list.push(3)
	})
	expect(() => atomic(() => [list.push(1), list.push(2)])).toThrow('one')
	expect(seen).toEqual([1, 2, 3])
})

test.each([false, true])(
	'with before: %s, it ends with stop, its scope or its effect',
	(before) => {
		const object = reactive({ a: 0 })
		const listener = vi.fn()
		const start = () => observe(object, listener, { before })
		const stops = [start(), scope(start), effect(() => void start())]
		object.a++
		for (const stop of stops) stop()
		object.a++
		expect(listener).toHaveBeenCalledTimes(3)
	},
)

test('before runs ahead of the write, and a throw prevents it', () => {
	const [list, map] = [reactive([1]), reactive(new Map([[1, 1]]))]
	const view = live(list)
	const refuse = () => {
		throw new Error(`still ${view.length}`)
	}
	for (const target of [list, map]) observe(target, refuse, { before: true })
	expect(() => atomic(() => list.push(2))).toThrow('still 1')
	expect(() => map.clear()).toThrow('still 1')
	expect([list.length, view.length, map.size]).toEqual([1, 1, 1])
})

test('a before listener may write other keys, but not the one under way', () => {
	const object = reactive({ a: 0, edits: 0 })
	observe(object, ({ key }) => key === 'a' && object.edits++, { before: true })
	object.a = 1
	expect(() => observe(object, () => object.a--, { before: true }) && object.a++).toThrow(TypeError)
	expect(object.a).toBe(1)
})

test('key keeps to one property, Map key or index', () => {
	const key = {}
	const [object, map, list] = [reactive({}), reactive(new Map()), reactive([1, 2])]
	const seen = [
		records(object, { key: 1 }),
		records(map, { key: reactive(key) }),
		records(list, { key: 1 }),
		records(list, { key: 'length' }),
	]
	Object.assign(object, { 1: 1, 2: 2 })
	map.set(key, 1).set({}, 2)
	list[0] = 5
	list[1] = 6
	list.push(7)
	expect(seen.map((all) => all.map(({ value, added }) => value ?? added[0]))).toEqual([
		[1],
		[1],
		[6],
		[7],
	])
})

test('bad arguments are named', () => {
	expect(() => observe({}, () => {})).toThrow(/observe: .*reactive\(\)/)
	expect(() => observe(reactive({}))).toThrow('observe: listener')
	expect(() => records(live(reactive([])), { before: true })).toThrow('observe: `before`')
	expect(() => arrayEvents([])).toThrow('arrayEvents: expected a reactive array')
})

test('arrayEvents tells each item, each reordering and each mutation', () => {
	const list = reactive(['b'])
	const events = arrayEvents(list)
	const log = []
	events.hook((event, ...args) => log.push(event === 'change' ? '|' : event + args.join('')))
	list.push('c', 'a')
	list.sort().reverse()
	list[1] = 'x'
	events.stop()
	list.pop()
	expect(log.join(' ')).toBe('addc1 adda2 | sort | reverse | removeb1 addx1 |')
})

test('the Map of groupBy is refused, with the way to follow it', () => {
	const groups = live(reactive([1])).groupBy(String)
	expect(() => observe(groups, () => {})).toThrow('observe live(groups) instead')
})
