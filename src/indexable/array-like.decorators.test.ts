import { expect, it } from 'vitest'
import { indexable, indexer } from '.'

function source(...data) {
	return {
		data,
		[indexer]: () => ({
			get(index) {
				return this.data[index]
			},
			set(index, value) {
				this.data[index] = value
			},
		}),
	}
}

it('makes an object array-like and keeps its members', () => {
	const list = indexable(source(0, null, 2, undefined, 4))
	expect([list.length, list[4], list[9], [...list]]).toEqual([3, 4, undefined, [0, null, 2]])
	expect(Object.keys(list)).toEqual(['data'])
	expect(indexable(list)).toBe(list)
})

it('grows when a higher index is set', () => {
	const list = indexable(source('a'))
	list[2] = 'c'
	list[-1] = list[7.5] = 'aside'
	expect(Array.from(list)).toEqual(['a', undefined, 'c'])
})

it('takes an assigned length', () => {
	const list = indexable(source('a', 'b'))
	list.length = 3
	expect([...list]).toEqual(['a', 'b', undefined])
	list.length = 1
	expect([[...list], list[1]]).toEqual([['a'], undefined])
	list[1] = 'x'
	expect([...list]).toEqual(['a', 'x'])
	for (const length of [-1, 0.5, '1'])
		expect(() => Object.assign(list, { length })).toThrow('indexable: invalid length')
})

it('decorates a class, with private members and subclasses', () => {
	@indexable
	class Row {
		#cells
		constructor(...cells) {
			this.#cells = cells
		}
		cells() {
			return this.#cells
		}
		[indexer]() {
			return { get: (index) => this.cells()[index] }
		}
	}
	class Sub extends Row {
		own = [7]
		cells() {
			return this.own
		}
	}
	expect([Row.name, [...new Row(1, 2)], [...new Row()], [...new Sub()]]).toEqual([
		'Row',
		[1, 2],
		[],
		[7],
	])
})

it('does without get and set', () => {
	const list = indexable({ [indexer]: () => ({}) })
	expect(() => Object.assign(list, [1])).toThrow('read-only numeric index access')
	expect([list.length, list[0]]).toEqual([0, undefined])
})

it('refuses a get that never runs out, and bad targets', () => {
	const endless = { [indexer]: () => ({ get: () => 1 }) }
	expect(() => indexable(endless)).toThrow(RangeError)
	expect(Object.getPrototypeOf(endless)).toBe(Object.prototype)
	expect(() => indexable({})).toThrow('indexable: the target needs an [indexer]()')
	for (const target of [null, 1, Object.freeze(source())])
		expect(() => indexable(target)).toThrow('indexable: the target must be')
})

it.each([
	[Uint8Array, 'the indexes of a typed array'],
	[String, 'the indexes of a String'],
	[Array, "an array's elements would hide the indexer"],
])('refuses %o, whose own indexes would hide the indexer', (Base, cause) => {
	class Target extends Base {
		[indexer]() {
			return {}
		}
	}
	for (const target of [Target, new Target(1)])
		expect(() => indexable(target)).toThrow(`indexable: ${cause}`)
})
