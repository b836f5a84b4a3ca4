import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { pluck } from './pluck'

it('pluck takes the first path that exists, and keeps falsy values', () => {
	expect(pluck(users, 'age')).toEqual([36, 20, 20])
	expect(pluck(users, ['name.nick', 'name.first'])).toEqual(['A', 'Bob', 'Cy', 'Di'])
	expect(pluck([{ a: 0 }, { a: null }, null, {}], 'a')).toEqual([0, null])
})

it('reads class getters, but not what every object inherits', () => {
	class Box {
		get size() {
			return 2
		}
	}
	expect(pluck([new Box()], 'size')).toEqual([2])
	expect(pluck([{}, new Box()], ['constructor', '__proto__', 'toString.name'])).toEqual([])
})

it('takes several paths one by one', () => {
	expect(pluck([{ a: 1 }, { b: 2 }, { c: 3 }], 'a', 'b')).toEqual([1, 2])
})

it('reads keys that hold dots, wherever they are in the path', () => {
	const rows = [
		{ 'a.b.c': 0, a: { b: { c: 1 } } },
		{ a: { 'b.c': 2 } },
		{ a: { b: {} }, 'a.b': { c: 3 } },
		{ a: {} },
	]
	expect(pluck(rows, 'a.b.c')).toEqual([1, 2, 3])
})
