import specCases from 'json-patch-test-suite/spec_tests.json'
import cases from 'json-patch-test-suite/tests.json'
import { expect, test, vi } from 'vitest'
import { isReactive, reactive, toPlain, unreactive } from '../reactive'
import { runsOf } from '../testing/runs'
import { seeded } from '../testing/seeded'
import { applyPatch, onPatch } from '.'
import { parsePointer, toPointer } from './patches/pointer'

const kindOf = (value) => (Array.isArray(value) ? 'array' : typeof value)

test.each([...cases, ...specCases].filter(({ disabled }) => !disabled))(
	'json-patch-test-suite %#: $comment',
	({ doc, patch, expected = doc, error }) => {
		const state = reactive(structuredClone(doc))
		// A root keeps its kind.
		const fails = !!error || kindOf(expected) !== kindOf(doc)
		if (fails) expect(() => applyPatch(state, patch)).toThrow(/^applyPatch: /)
		else expect(applyPatch(state, patch)).toBe(state)
		expect(toPlain(state)).toEqual(fails ? doc : expected)
	},
)

test('is one batch, and copies values in', () => {
	const state = reactive({ list: [] })
	const runs = runsOf(() => state.list.length)
	const value = Object.freeze({ tags: [] })
	applyPatch(state, [
		{ op: 'add', path: ['list', 0], value },
		{ op: 'add', path: '/list/-', value },
		{ op: 'add', path: '/list/0/tags/0', value: 'a' },
	])
	expect([runs, value, toPlain(state.list)]).toEqual([
		[0, 2],
		{ tags: [] },
		[{ tags: ['a'] }, value],
	])
})

test('move keeps the object, and copy makes another', () => {
	const state = reactive({ a: [{}], b: [] })
	const [item] = state.a
	applyPatch(state, [
		{ op: 'move', from: ['a', 0], path: '/b/0' },
		{ op: 'copy', from: '/b/0', path: '/b/1' },
	])
	expect(state.b.map((other) => other === item)).toEqual([true, false])
})

test('replaces a root in place, by its own kind, and parts what the root shared', () => {
	const shared = []
	const state = reactive({ a: shared, b: shared, c: Object.freeze([]), d: 1 })
	applyPatch(state, [{ op: 'replace', path: [], value: { a: [], b: [], c: [] } }])
	expect([Object.keys(state), state.a === state.b, isReactive(state.c)]).toEqual([
		['a', 'b', 'c'],
		false,
		true,
	])
	expect(() => applyPatch(new Map(), [{ op: 'replace', path: '', value: [] }])).toThrow(
		'its own kind',
	)
})

test('is all or nothing, and its error names the index, the path and the cause', () => {
	const state = reactive({ n: 0, list: [{}] })
	const [item] = state.list
	const runs = runsOf(() => [state.n, state.list[0]])
	const listener = vi.fn()
	onPatch(state, listener)
	const patches = [
		{ op: 'replace', path: '/n', value: 1 },
		{ op: 'remove', path: '/list/0' },
		{ op: 'add', path: ['missing', 'n'], value: 1 },
	]
	expect(() => applyPatch(state, patches)).toThrow(
		'applyPatch: patch 2 at "/missing/n": "/missing" does not exist',
	)
	expect([state.n, state.list[0] === item, runs.length, listener.mock.calls]).toEqual([
		0,
		true,
		1,
		[],
	])
})

const cyclic = {}
cyclic.self = cyclic

test.each([
	[{ op: 'add', path: '/__proto__/bad', value: 1 }, '"/__proto__" does not exist'],
	[{ op: 'add', path: '/constructor/prototype/bad', value: 1 }, '"/constructor" does not exist'],
	[{ op: 'add', path: [['__proto__'], 'bad'], value: 1 }, 'neither a string nor a number'],
	[{ op: 'add', path: '/list/__proto__/bad', value: 1 }, 'is not an index'],
	[{ op: 'add', path: '/type/prototype/bad', value: 1 }, 'can be written to'],
	[{ op: 'copy', from: '/toString', path: '/a' }, 'does not exist'],
	[{ op: 'replace', path: '/list/length', value: 0 }, 'is not an index'],
	[{ op: 'add', path: ['list', 4e9], value: 1 }, 'is past the end'],
	[{ op: 'add', path: '/list/99999999999999999999', value: 1 }, 'is not an index'],
	[{ op: 'add', path: ['list', -1], value: 1 }, 'is not an index'],
	[{ op: 'add', path: '/raw/n', value: 1 }, 'can be written to'],
	[{ op: 'add', path: '/set/a', value: 'b' }, 'the last key of the path'],
	[{ op: 'add', path: '/a', value: cyclic }, 'the cycle at "/a/self"'],
	[{ op: 'move', from: '/list', path: '/list/0' }, 'into itself'],
	[{ op: 'remove', path: '' }, 'the root cannot be removed'],
	[{ op: 'remove' }, '"path" must be'],
	[null, 'must be an object'],
])('refuses %o', (patch, message) => {
	const make = () => ({ list: [1], type: Object, raw: unreactive({}), set: new Set() })
	const state = reactive(make())
	expect(() => applyPatch(state, [patch])).toThrow(message)
	expect([toPlain(state), 'bad' in []]).toEqual([make(), false])
})

test('a __proto__ key is an own property like any other', () => {
	const state = applyPatch(reactive({}), [
		{ op: 'add', path: '/__proto__', value: JSON.parse('{"__proto__":{"bad":1}}') },
		{ op: 'add', path: '/__proto__/__proto__/worse', value: 1 },
	])
	expect(JSON.stringify(state)).toBe('{"__proto__":{"__proto__":{"bad":1,"worse":1}}}')
	expect([Object.getPrototypeOf(state), 'worse' in {}]).toEqual([Object.prototype, false])
})

test('refuses a root that cannot be written to, and what is no list', () => {
	expect(() => applyPatch(Object.freeze({}), [])).toThrow('applyPatch: the target must be')
	expect(() => applyPatch({}, { op: 'remove', path: '' })).toThrow('applyPatch: expected an array')
})

test('any text is a pointer that prints back as it was, or is refused with the state whole', () => {
	const random = seeded(15)
	const pieces = [
		'/',
		'/',
		'/',
		'~',
		'~0',
		'~1',
		'0',
		'1',
		'-',
		'a',
		'__proto__',
		'1e3',
		' ',
		'\ud800',
	]
	const make = () => ({ a: [{ '': 1 }, []], '~': { '/': 0 } })
	let applied = 0
	for (let turn = 0; turn < 2000; turn++) {
		const path = Array.from({ length: random.below(6) }, () => random.pick(pieces)).join('')
		if (/^(\/([^/~]|~[01])*)*$/.test(path)) expect(toPointer(parsePointer(path))).toBe(path)
		else expect(() => parsePointer(path)).toThrow(SyntaxError)
		const state = make()
		try {
			applyPatch(state, [{ op: random.pick(['add', 'replace', 'remove']), path, value: 7 }])
			applied++
		} catch (error) {
			expect([error.message.startsWith('applyPatch: patch 0'), state]).toEqual([true, make()])
		}
	}
	expect(applied).toBeGreaterThan(20)
})
