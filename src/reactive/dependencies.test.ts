import { expect, test } from 'vitest'
import { runsOf } from '../testing/runs'
import { isWatched } from '../testing/watched'
import { derived, reactive, resource, scope, signal, untracked } from '.'
import { dependencies } from './dependencies'

/** Compares targets by identity. */
function expectReads(fn, ...expected) {
	const found = dependencies(fn)
	expect(found.map(({ key }) => key)).toEqual(expected.map(([, key]) => key))
	for (const [index, { target }] of found.entries()) expect(target).toBe(expected[index][0])
}

test('lists properties, each once and in order, whether or not others follow them', () => {
	const state = reactive({ user: { name: 'Ann' }, n: 1, hidden: 2 })
	const read = () => [
		state.user.name,
		state.n,
		'n' in state,
		'x' in state,
		state.user,
		untracked(() => state.hidden),
	]
	const expected = [
		[state, 'user'],
		[state.user, 'name'],
		[state, 'n'],
		[state, 'x'],
	]
	expectReads(read, ...expected)
	runsOf(read)
	expectReads(read, ...expected)
})

test('lists the items, sizes and whole contents of arrays and collections', () => {
	const key = reactive({})
	const [list, map, set, object] = [[1, 2], new Map([['a', 1]]), new Set([key]), { a: 1 }].map(
		reactive,
	)
	expectReads(() => [list[1], list.length], [list, 1], [list, 'length'])
	expectReads(() => [map.get('a'), set.has(key), map.size], [map, 'a'], [set, key], [map, 'size'])
	expectReads(() => map.get(list[0]), [list, 0], [map, 1])
	expectReads(
		() => [list.join(), [...map.keys()], [...set], Object.keys(object)],
		[list],
		[map],
		[set],
		[object],
	)
})

test('lists the fields of an instance, through its getters', () => {
	const Box = reactive(
		class {
			side = 2
			get area() {
				return this.side ** 2
			}
		},
	)
	const box = new Box()
	expectReads(() => box.area, [box, 'side'])
})

test('lists signals, derived values and the members of a resource', () => {
	const [a, b] = [signal(1), signal(2)]
	const sum = derived(() => a.value + b.value)
	const data = resource(
		() => b.value,
		async (n) => n,
	)
	expectReads(
		() => [a.value, sum.value, a.value, data.loading],
		[a, 'value'],
		[sum, 'value'],
		[data, 'loading'],
	)
})

test('subscribes nobody, even when fn throws, and leaves effects to their owner', () => {
	const n = signal(0)
	let inner = []
	const stop = scope(() =>
		dependencies(() => {
			inner = runsOf(() => n.value)
		}),
	)
	const outer = runsOf(() => dependencies(() => n.value))
	expect(() => dependencies(() => n.value.a.b)).toThrow(TypeError)
	n.value++
	stop()
	expect([inner, outer.length, isWatched(n)]).toEqual([[0, 1], 1, false])
	expect(() => dependencies()).toThrow('dependencies: expected a function')
})
