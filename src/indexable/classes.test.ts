import { describe, expect, it } from 'vitest'
import { getAt, Indexable, setAt } from '.'

class Store {
	#secret = 1
	constructor(public items = ['a', 'b']) {}
	get secret() {
		return this.#secret
	}
	set secret(value) {
		this.#secret = value
	}
}
const accessor = {
	get(index) {
		return this.items.at(index)
	},
	set(index, value) {
		this.items[index] = value
	},
	getLength() {
		return this.items.length
	},
	setLength(length) {
		this.items.length = length
	},
}
const List = Indexable(Store, accessor)

describe('forms', () => {
	class WithMethods extends Store {
		[getAt](index) {
			return this.items[index]
		}
		[setAt](index, value) {
			this.items[index] = value
		}
	}
	class FromAccessor extends Indexable(accessor) {
		items = ['a', 'b']
	}
	class FromNothing extends Indexable() {
		#items = ['a', 'b'];
		[getAt](index) {
			return this.#items[index]
		}
		[setAt](index, value) {
			this.#items[index] = value
		}
	}
	it.each([List, Indexable(WithMethods), FromAccessor, FromNothing])(
		'%o reads and writes',
		(Type) => {
			const [one, other] = [new Type(), new Type()]
			one[1] = 'x'
			expect([one[0], one[1], other[1], Object.hasOwn(one, 1)]).toEqual(['a', 'x', 'b', false])
		},
	)
})

it('passes canonical numbers alone', () => {
	const echo = new (Indexable({ get: (index) => index }))()
	for (const index of [0, -1, 1.5, 1e21]) expect(echo[index]).toBe(index)
	for (const key of ['', ' ', '01', '1.0', '-0', '1e3', 'NaN', 'Infinity', Symbol.iterator])
		expect(echo[key]).toBeUndefined()
})

it('leaves other members, instanceof and prototypes as they are', () => {
	const list = new List(['z'])
	list.secret = 2
	list.extra = 3
	expect([list.secret, new List().secret, new List().extra]).toEqual([2, 1, undefined])
	expect([list instanceof Store, list instanceof List, List.name]).toEqual([true, true, 'Store'])
	expect(Object.keys(list)).toEqual(['items', 'extra'])
})

describe('length', () => {
	it('goes through the accessor, and makes the instance iterable', () => {
		const list = new List(['a', 'b', 'c'])
		list.length = 2
		expect([list.length, [...list]]).toEqual([2, ['a', 'b']])
		expect(Array.prototype.map.call(list, (item) => item + item)).toEqual(['aa', 'bb'])
	})

	it('yields to an own field, declared or assigned', () => {
		class Declared extends List {
			length = 1
		}
		class Assigned extends Store {
			constructor() {
				super()
				this.length = 1
			}
		}
		for (const list of [new Declared(), new (Indexable(Assigned, accessor))()])
			expect([[...list], list.items]).toEqual([['a'], ['a', 'b']])
	})

	it('yields to an iterator of the class', () => {
		class Own extends Store {
			*[Symbol.iterator]() {
				yield 'own'
			}
		}
		expect([...new (Indexable(Own, accessor))()]).toEqual(['own'])
	})
})

describe('over an Array', () => {
	it('lets the accessor decide, and use the elements as storage', () => {
		class Tagged extends Array {
			#tag = '!'
			get tag() {
				return this.#tag
			}
		}
		const Loud = Indexable(Tagged, {
			get(index) {
				return this.at(index) + this.tag
			},
			set(index, value) {
				this[index] = value.trim()
			},
		})
		const loud = new Loud('a', 'b')
		loud[0] = ' x '
		loud.push(' c ')
		expect([Array.isArray(loud), loud.length, loud[-1]]).toEqual([true, 3, 'c!'])
		expect([...loud]).toEqual(['x!', 'b!', 'c!'])
		expect(loud.map((item) => item)).toStrictEqual(['x!', 'b!', 'c!'])
	})

	it('is read-only with no set', () => {
		const squares = new (Indexable(Array, { get: (index) => index * index }))(7, 7, 7)
		expect([...squares]).toEqual([0, 1, 4])
		expect(() => Object.assign(squares, [1])).toThrow('read-only numeric index access')
	})
})

it('says what is missing', () => {
	const bare = new (Indexable(Store))()
	const fixed = new (Indexable({ get: () => 1, getLength: () => 1 }))()
	expect(() => bare[0]).toThrow('Indexable class must have an [getAt] method')
	for (const target of [bare, fixed])
		expect(() => Object.assign(target, [1])).toThrow(
			'Indexable class has read-only numeric index access',
		)
	expect(() => Object.assign(fixed, { length: 2 })).toThrow('read-only length')
	expect(() => Indexable(null)).toThrow("Indexable: the accessor's get must be a function")
	expect(() => Indexable({ get() {}, set: 1 })).toThrow("the accessor's set")
	expect(() => Indexable(undefined, accessor)).toThrow('Indexable: the base must be a class')
})

it('refuses what would leave the accessor unused', () => {
	for (const Base of [Uint8Array, BigInt64Array, Buffer, class extends Float32Array {}])
		expect(() => Indexable(Base, accessor)).toThrow('Indexable: the indexes of a typed array')
	expect(() => Indexable((index) => index)).toThrow('Indexable: the base must be a class')
	const Bytes = Indexable(DataView, { get: DataView.prototype.getUint8 })
	expect(new Bytes(Uint8Array.of(4, 5).buffer)[1]).toBe(5)
})

it('answers the indexes that a String lacks', () => {
	const Text = Indexable(String, { get: String.prototype.at })
	const text = new Text('abc')
	expect([text[0], text[-1]]).toEqual(['a', 'c'])
})

it('leaves the length to the class when the accessor has no getLength', () => {
	class Sized {
		length = 1
	}
	const list = new (Indexable(Sized, { get: (index) => index * 2, setLength() {} }))()
	list.length = 3
	expect([...list]).toEqual([0, 2, 4])
})
