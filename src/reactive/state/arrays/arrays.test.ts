import { expect, test } from 'vitest'
import { runsOf } from '../../../testing/runs'
import { isReactive, reactive, unwrap } from '../..'

test.each([
	['push', 4],
	['pop'],
	['shift'],
	['unshift', 4],
	['splice', 1, 1],
	['sort'],
	['reverse'],
	['fill', 0],
	['copyWithin', 0, 1],
])('%s notifies once and does not subscribe its caller', (name, ...args) => {
	const list = reactive([3, 1, 2])
	const seen = runsOf(() => list.join())
	const caller = runsOf(() => list[name](...args))
	expect(seen).toHaveLength(2)
	list.splice(0, 9, 7)
	expect(caller).toHaveLength(1)
})

test('callbacks and results hand out reactive items, in plain arrays', () => {
	const list = reactive([{}, {}])
	const handed = []
	const note = (item) => handed.push(item)
	for (const name of ['forEach', 'map', 'filter', 'every', 'findLast']) list[name](note)
	list.forEach((_item, _index, array) => void note(array))
	list.reduce((a, b) => handed.push(a, b))
	list.sort((a, b) => handed.push(a, b) && 0)
	const results = [list.filter(note), list.slice(), list.concat(), list.toSorted(), [...list]]
	handed.push(list.find(note), list.at(0), list.entries().next().value[1])
	results.push(list.splice(0, 1))
	handed.push(list.pop(), ...results.flat())
	expect(handed.filter((item) => !isReactive(item))).toEqual([])
	expect(results.some(isReactive)).toBe(false)
})

test('an iterator subscribes at the call', () => {
	const list = reactive([1])
	const runs = runsOf(() => list.values())
	list[0] = 2
	expect(runs).toHaveLength(2)
})

test('a search finds either form, whichever is stored', () => {
	const item = {}
	const list = reactive([0, reactive(item), item])
	for (const form of [item, reactive(item)])
		expect([list.includes(form), list.indexOf(form), list.lastIndexOf(form)]).toEqual([true, 1, 2])
})

test('a subclass keeps its overrides and its species', () => {
	class Doubling extends Array {
		push(item) {
			return super.push(item * 2)
		}
	}
	const list = reactive(new Doubling())
	const seen = runsOf(() => list.join())
	list.push(2)
	expect(seen).toEqual(['', '4'])
	expect(list.map(String)).toBeInstanceOf(Doubling)
	expect(new Doubling().push(1)).toBe(1)
})

test('a sort that throws leaves the array whole', () => {
	const list = reactive([2, 1])
	expect(() => list.sort(() => JSON.parse('{'))).toThrow(SyntaxError)
	expect(unwrap(list)).toEqual([2, 1])
})

test('a built-in mutator called on the proxy notifies', () => {
	const list = reactive([1])
	const seen = runsOf(() => list.length)
	Array.prototype.push.call(list, 2)
	expect(seen).toEqual([1, 2])
})

test.each([['push'], ['unshift'], ['splice', 1, 1]])(
	'%s takes as many arguments as the built-in one',
	(name, ...args) => {
		const items = Array.from({ length: 100_000 }, (_, index) => index)
		const list = reactive(['a', 'b', 'c'])
		const plain = ['a', 'b', 'c']
		const seen = runsOf(() => list.join())
		expect(list[name](...args, ...items)).toEqual(plain[name](...args, ...items))
		expect(seen).toEqual(['a,b,c', plain.join()])
	},
)

test.each([['fill', 0], ['shift'], ['reverse'], ['copyWithin', 0, 1]])(
	'%s notifies of what it did before a read-only item stopped it',
	(name, ...args) => {
		const lists = [reactive([1, 2, 3, 4]), [1, 2, 3, 4]]
		const seen = runsOf(() => lists[0].join())
		for (const list of lists) {
			Object.defineProperty(list, 2, { writable: false })
			expect(() => list[name](...args)).toThrow(TypeError)
		}
		expect(seen).toEqual(['1,2,3,4', lists[1].join()])
	},
)

test.each(
	Object.entries({
		splice: (list, at) => list.splice(at, at, 'x'),
		fill: (list, at) => list.fill('x', at, at),
		copyWithin: (list, at) => list.copyWithin(at, at, at),
		indexOf: (list, at) => list.indexOf(list[3], at),
		lastIndexOf: (list, at) => list.lastIndexOf(list[0], at),
		includes: (list, at) => list.includes(list[0], at),
	}),
)('%s converts each position once', (_, call) => {
	function outcome(list) {
		let conversions = 0
		const result = call(list, { valueOf: () => ++conversions })
		return JSON.stringify([result, list, conversions])
	}
	const make = () => [{ n: 0 }, { n: 1 }, { n: 2 }, { n: 3 }]
	const list = reactive(make())
	const seen = runsOf(() => JSON.stringify(list))
	expect(outcome(list)).toBe(outcome(make()))
	expect(seen.slice(0, 2).at(-1)).toBe(JSON.stringify(list))
})
