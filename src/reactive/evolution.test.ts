import { expect, test } from 'vitest'
import { runsOf } from '../testing/runs'
import { getState, reactive } from '.'

function history(raw, change) {
	const steps = []
	let state = getState(raw)
	expect(state).toEqual({})
	change(reactive(raw))
	for (; state.next; state = state.next) steps.push(Object.values(state.evolution))
	expect(getState(reactive(raw))).toBe(state)
	return steps
}

test('an object records set, add and del, and no write that changes nothing', () => {
	const steps = history({ a: 0 }, (state) => {
		state.a = 1
		state.a = 1
		state.b = 1
		delete state.a
		delete state.a
	})
	expect(steps.join(' ')).toBe('set,a add,b del,a')
})

test('an array records numeric indexes, length and mutators', () => {
	const steps = history([0], (list) => {
		list[0] = 1
		list[1] = 2
		list.push(3, 4)
		list.length = 1
	})
	expect(steps).toEqual([
		['set', 0],
		['add', 1],
		['bunch', 'push'],
		['set', 'length'],
	])
})

test('collections record keys and clear', () => {
	const ofMap = history(new Map(), (map) => map.set('k', 1).set('k', 2).clear())
	const ofSet = history(new Set(), (set) => set.add('v').delete('v'))
	expect([...ofMap, ...ofSet].join(' ')).toBe('add,k set,k bunch,clear add,v del,v')
})

test('getState does not subscribe, and refuses a primitive', () => {
	const state = reactive({ n: 0 })
	const runs = runsOf(() => getState(state))
	state.n++
	expect(runs).toHaveLength(1)
	expect(() => getState(1)).toThrow('getState: expected an object')
})
