import { describe, expect, it } from 'vitest'
import { effect, reactive } from '../reactive'
import { getAt, Indexable, indexable, indexer, setAt } from '.'

function record(read) {
	const seen = []
	effect(() => void seen.push(read()))
	return seen
}

class Store {
	items = ['a', 'b']
}
const List = Indexable(Store, {
	get(index) {
		return this.items[index]
	},
	set(index, value) {
		this.items[index] = value
	},
	getLength() {
		return this.items.length
	},
})

@reactive
class ReactiveList extends List {}

@reactive
class ByMethods extends Indexable() {
	items = ['a', 'b']
	get length() {
		return this.items.length
	}
	[getAt](index) {
		return this.items[index]
	}
	[setAt](index, value) {
		this.items[index] = value
	}
}

class Row extends Store {
	[indexer]() {
		return {
			get: (index) => this.items[index],
			set: (index, value) => {
				this.items[index] = value
			},
		}
	}
}

@reactive
@indexable
class Inside extends Row {}

@indexable
@reactive
class Outside extends Row {}

describe.each(
	Object.entries({
		'Indexable under @reactive': () => new ReactiveList(),
		'Indexable methods under @reactive': () => new ByMethods(),
		'Indexable in reactive state': () => reactive({ list: new List() }).list,
		'@indexable inside @reactive': () => new Inside(),
		'@indexable outside @reactive': () => new Outside(),
		'indexable in reactive state': () => reactive({ list: indexable(new Row()) }).list,
	}),
)('%s', (_, make) => {
	it('wakes the readers of an index once, and no others', () => {
		const list = make()
		const [first, second] = [record(() => list[0]), record(() => list[1])]
		list[0] = 'x'
		list[0] = 'x'
		list.items[0] = 'y'
		expect([first, second]).toEqual([['a', 'x', 'y'], ['b']])
		expect(Object.keys(list)).toEqual(['items'])
	})

	it('tracks the length and iteration, and shows no half-applied write', () => {
		const list = make()
		const [lengths, texts] = [record(() => list.length), record(() => [...list].join(''))]
		const pairs = record(() => `${list[2]} of ${list.length}`)
		list[2] = 'c'
		expect([lengths, texts]).toEqual([
			[2, 3],
			['ab', 'abc'],
		])
		expect(pairs).toEqual(['undefined of 2', 'c of 3'])
	})
})

it('tracks the length of an @indexable class with private members', () => {
	@reactive
	@indexable
	class Private extends Row {
		#kind = 'row'
		get kind() {
			return this.#kind
		}
	}
	const list = new Private()
	expect(list.length).toBe(2)
	const lengths = record(() => list.length)
	list[2] = 'c'
	expect([list.kind, lengths]).toEqual(['row', [2, 3]])
})

it('lets the accessor of an Array subclass decide in reactive state', () => {
	const Doubled = Indexable(Array, {
		get(index) {
			return this[index] * 2
		},
		set(index, value) {
			this[index] = value
		},
	})
	const list = reactive(new Doubled(1, 2))
	const seen = record(() => list[0])
	list[0] = 5
	list.push(3)
	expect([seen, [...list]]).toEqual([
		[2, 10],
		[10, 4, 6],
	])
})
