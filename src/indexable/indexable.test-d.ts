import { expectTypeOf } from 'vitest'
import { getAt, Indexable, indexable, indexer, setAt } from '.'

class Store {
	static kind = 'store'
	constructor(public items: string[]) {}
}

const List = Indexable(Store, {
	get(index) {
		return this.items[index]
	},
	set(index, value) {
		expectTypeOf(value).toEqualTypeOf<string>()
		this.items[index] = value
	},
	getLength() {
		return this.items.length
	},
})
const list = new List(['a'])
list[0] = 'b'
expectTypeOf(list[0]).toEqualTypeOf<string>()
expectTypeOf([...list]).toEqualTypeOf<string[]>()
expectTypeOf(list.items).toEqualTypeOf<string[]>()
expectTypeOf(List.kind).toEqualTypeOf<string>()
// @ts-expect-error wrong item
list[0] = 1
// @ts-expect-error there is no setLength
list.length = 0
// @ts-expect-error wrong constructor argument
new List(1)

const squares = new (Indexable({ get: (index) => index * index }))()
expectTypeOf(squares[2]).toEqualTypeOf<number>()
// @ts-expect-error there is no set
squares[2] = 1
// @ts-expect-error there is no length
squares.length

class Cells extends Indexable<number>({
	get(index) {
		return this.cells[index]
	},
	set(index, value) {
		this.cells[index] = value
	},
}) {
	cells = [1]
}
new Cells()[0] = 2

class Readable {
	[getAt](index: number) {
		return index > 0
	}
}
class Writable extends Readable {
	[setAt](_index: number, _value: boolean) {}
}
expectTypeOf(new (Indexable(Readable))()[0]).toEqualTypeOf<boolean>()
;new (Indexable(Writable))()[0] = true
// @ts-expect-error there is no [setAt]
;new (Indexable(Readable))()[0] = true
// @ts-expect-error there is no [getAt]
Indexable(Store)

class Dates extends Indexable<Date>() {
	[getAt](index: number) {
		return new Date(index)
	}
	[setAt](_index: number, _value: Date) {}
}
expectTypeOf(new Dates()[0]).toEqualTypeOf<Date>()
// @ts-expect-error [getAt] is missing
export class Incomplete extends Indexable<Date>() {}

@indexable
class Row {
	cells = [1];
	[indexer]() {
		return { get: (index: number) => this.cells.at(index) }
	}
}
expectTypeOf([...new (indexable(Row))()]).toEqualTypeOf<number[]>()
const letters = indexable({
	text: 'ab',
	[indexer]: () => ({ get: (index: number) => 'ab'[index] }),
})
expectTypeOf([letters[0], letters.text]).toEqualTypeOf<string[]>()
expectTypeOf(letters.length).toEqualTypeOf<number>()
// @ts-expect-error there is no [indexer]
indexable({})
