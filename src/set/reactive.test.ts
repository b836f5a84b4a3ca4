import { expect, it, onTestFinished, vi } from 'vitest'
import { derived, effect, reactive } from '../reactive'
import * as S from '.'

const sameParity = (a, b) => a % 2 === b % 2

it('follows reactive Sets and arrays', () => {
	const a = reactive(new Set([1, 2]))
	const b = reactive([2])
	const results = derived(() => [[...S.difference(a, b)], S.isSubset(b, a), S.areEqual(a, b)])
	expect(results.value).toEqual([[1], true, false])
	b.push(3)
	expect(results.value).toEqual([[1], false, false])
	a.add(3).delete(1)
	expect(results.value).toEqual([[], true, true])
})

it('finds a member by its raw form', () => {
	const member = {}
	const set = reactive(new Set([member]))
	expect([S.has(set, member), S.areEqual(set, [member]), S.areEqual([member], set)]).toEqual([
		true,
		true,
		true,
	])
	expect([S.add(set, member).size, S.remove(set, member)]).toEqual([1, true])
})

it('wakes an effect once for a removal, and not for an addition that is refused', () => {
	const set = reactive(new Set([1, 2, 3]))
	const sizes = []
	onTestFinished(effect(() => sizes.push(set.size)))
	S.add(set, 5, sameParity)
	S.remove(set, 5, sameParity)
	expect(sizes).toEqual([3, 1])
})

it('does not subscribe the caller of add or remove', () => {
	const set = reactive(new Set([1]))
	const writer = vi.fn(() => {
		S.add(set, 2, sameParity)
		S.remove(set, 1, sameParity)
	})
	onTestFinished(effect(writer))
	set.add(7)
	expect(writer).toHaveBeenCalledTimes(1)
})

it.each([
	'union',
	'intersection',
	'difference',
	'symmetricDifference',
	'isSubset',
	'isSuperset',
	'isDisjoint',
	'areEqual',
])('%s takes a raw object for its proxy, on either side of a reactive collection', (name) => {
	const helper = Reflect.get(S, name)
	const [a, b, c] = [{ id: 1 }, { id: 2 }, { id: 3 }]
	const listed = (result) => (result instanceof Set ? [...result] : result)
	for (const state of [reactive([a, b]), reactive(new Set([a, b]))])
		for (const other of [[a], new Set([b, a]), [a, c], 'ab']) {
			expect(listed(helper(state, other))).toEqual(listed(helper([a, b], other)))
			expect(listed(helper(other, state))).toEqual(listed(helper(other, [a, b])))
		}
})
