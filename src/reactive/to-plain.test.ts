import { expect, test } from 'vitest'
import { live } from '../live'
import { runsOf } from '../testing/runs'
import { derived, reactive, signal, toPlain } from '.'

test('leaves no proxy, wherever one was held', () => {
	const make = (item) => ({
		list: [item],
		map: new Map([[item, item]]),
		set: new Set([item]),
		frozen: Object.freeze({ item }),
		when: new Date(0),
	})
	expect(structuredClone(toPlain(reactive(make(reactive({ n: 1 })))))).toEqual(make({ n: 1 }))
})

test('keeps cycles, shared references, holes and a __proto__ key', () => {
	const shared = JSON.parse('{"__proto__":1}')
	const state = reactive({ a: shared, b: reactive(shared), holes: new Array(2) })
	state.self = state
	const copy = toPlain(state)
	expect([copy.self === copy, copy.a === copy.b, copy.a === shared]).toEqual([true, true, false])
	expect([Object.keys(copy.a), copy.holes.length, 0 in copy.holes]).toEqual([
		['__proto__'],
		2,
		false,
	])
})

test('copies a depth of 100,000', () => {
	let top = null
	for (let level = 0; level < 100_000; level++) top = { next: top }
	let depth = 0
	for (let node = toPlain(reactive(top)); node; node = node.next) depth++
	expect(depth).toBe(100_000)
})

test('subscribes to all it copied', () => {
	const state = reactive({ list: [{ n: 0 }], map: new Map([[1, { n: 0 }]]) })
	const runs = runsOf(() => toPlain({ state }))
	state.list[0].n++
	state.map.get(1).n++
	state.added = 1
	expect(runs).toHaveLength(4)
})

test('subscribes to an object that it met outside the state first', () => {
	const item = { inner: { n: 0 } }
	const state = reactive({ item })
	const runs = runsOf(() => toPlain([state, item]))
	state.item.inner.n++
	expect(runs).toHaveLength(2)
})

test('copies a date, once however often it is held', () => {
	class Deadline extends Date {}
	const due = new Date(0)
	const state = reactive({ due, again: due, last: new Deadline(1) })
	const copy = toPlain(state)
	copy.due.setFullYear(2030)
	expect([state.due.getTime(), copy.again === copy.due]).toEqual([0, true])
	expect([copy.last instanceof Deadline, copy.last === state.last, +copy.last]).toEqual([
		true,
		false,
		1,
	])
})

test('copies binary data and regular expressions', () => {
	const bytes = Uint8Array.of(1, 2, 3)
	const make = () => ({
		bytes,
		again: bytes,
		buffer: bytes.buffer,
		view: new DataView(bytes.buffer, 1),
		node: Buffer.from('a'),
		pattern: Object.assign(/a/g, { lastIndex: 1 }),
	})
	const state = reactive(make())
	const copy = toPlain(state)
	expect([copy, copy.again === copy.bytes]).toStrictEqual([make(), true])
	copy.bytes[0] = copy.node[0] = copy.pattern.lastIndex = new Uint8Array(copy.buffer)[1] = 9
	copy.view.setUint8(1, 9)
	expect([...bytes, state.node[0], state.pattern.lastIndex]).toEqual([1, 2, 3, 97, 1])
})

test('shares shared memory, a transferred buffer and a host object', () => {
	const gone = new Uint8Array(1)
	structuredClone(gone, { transfer: [gone.buffer] })
	const items = [new Int32Array(new SharedArrayBuffer(4)), gone, gone.buffer, new AbortController()]
	expect(toPlain(items).map((item, index) => item === items[index])).not.toContain(false)
})

test('gives the value of a signal, a derived value and a view, and subscribes to it', () => {
	const count = signal(1)
	const rows = reactive([{ n: 0 }])
	const state = reactive({ count, double: derived(() => [count.value * 2]), view: live(rows) })
	const runs = runsOf(() => structuredClone(toPlain(state)))
	count.value = 2
	rows[0].n++
	expect(runs).toEqual([
		{ count: 1, double: [2], view: [{ n: 0 }] },
		{ count: 2, double: [4], view: [{ n: 0 }] },
		{ count: 2, double: [4], view: [{ n: 1 }] },
	])
	expect(toPlain(signal(count))).toBe(2)
})

test('refuses a signal that holds itself', () => {
	const loop = signal()
	loop.value = loop
	expect(() => toPlain(loop)).toThrow('has itself for its value')
})
