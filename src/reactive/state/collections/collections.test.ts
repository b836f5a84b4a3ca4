import { expect, test } from 'vitest'
import { runsOf } from '../../../testing/runs'
import { isReactive, reactive } from '../..'

test('both forms of a key are one key, also when the proxy was stored', () => {
	const key = {}
	for (const stored of [key, reactive(key)]) {
		const map = reactive(new Map([[stored, 0]]))
		const seen = runsOf(() => map.get(key))
		map.set(reactive(key), 1).set(key, 2)
		expect([map.size, map.delete(reactive(key))]).toEqual([1, true])
		expect(seen).toEqual([0, 1, 2, undefined])
	}
})

test('keys and values come out reactive', () => {
	const [map, set] = [reactive(new Map([[{}, {}]])), reactive(new Set([{}]))]
	const handed = [...map.keys(), ...map.values(), ...[...map][0], ...set]
	for (const each of [map, set]) each.forEach((...args) => void handed.push(...args))
	expect(handed.map(isReactive)).toEqual(new Array(11).fill(true))
})

test.each(['keys', 'values', 'entries', Symbol.iterator])('%s subscribes at the call', (name) => {
	const [map, set] = [reactive(new Map()), reactive(new Set())]
	const runs = runsOf(() => [map[name](), set[name]()])
	map.set(1, 1)
	set.add(1)
	expect(runs).toHaveLength(3)
})

test('weak collections are tracked per key, and refuse what the plain ones do', () => {
	const [map, set, key] = [reactive(new WeakMap()), reactive(new WeakSet()), {}]
	const seen = runsOf(() => `${map.get(key)} ${set.has(key)} ${map.has(1)}`)
	map.set({}, 0).set(reactive(key), 1).set(key, 1)
	set.add(key).add(key)
	map.delete(key)
	expect(seen).toEqual([
		'undefined false false',
		'1 false false',
		'1 true false',
		'undefined true false',
	])
	expect(() => map.set(1, 1)).toThrow(TypeError)
	expect([map.size, set.clear]).toEqual([undefined, undefined])
})

test('a subclass keeps its overrides, which may call super', () => {
	class Upper extends Map {
		set(key, value) {
			return super.set(key.toUpperCase(), value)
		}
	}
	const map = reactive(new Upper([['a', 1]]))
	const seen = runsOf(() => `${map.size} ${map.get('B')}`)
	map.set('b', 2)
	expect(seen).toEqual(['1 undefined', '2 2'])
	expect(new Upper().set('c', 3).get('C')).toBe(3)
})

test('the newer Set methods are there just when the runtime has them', () => {
	const item = {}
	const [a, b] = [reactive(new Set([item, 1])), reactive(new Set([item]))]
	const seen = runsOf(() => [a.union?.(b).size, b.isSubsetOf?.(a), a.difference?.(b).size].join())
	b.add(2)
	const shared = a.intersection?.(new Set([reactive(item)]))
	if (Set.prototype.union) {
		expect(seen).toEqual(['2,true,1', '3,false,1'])
		expect([...shared].map(isReactive)).toEqual([true])
		expect(() => a.union([1])).toThrow(TypeError)
	} else expect([seen, shared]).toEqual([[',,'], undefined])
})

test('so are the iterator helpers', () => {
	for (const source of [[{}], new Set([{}]), new Map([[1, {}]])])
		expect(reactive(source).values().map?.(isReactive).toArray()).toEqual(
			[].values().map ? [true] : undefined,
		)
})
