import { expect, it } from 'vitest'
import { users } from '../testing/samples'
import { pick } from './pick'

it('pick keys by the last step', () => {
	expect(pick(users.slice(0, 2), ['id', 'name.nick'])).toStrictEqual([
		{ id: 1, nick: 'A' },
		{ id: 2 },
	])
})

it('treats an own __proto__ as data', () => {
	const [record] = pick([JSON.parse('{"__proto__":{"x":1}}')], '__proto__')
	expect(Object.entries(record)).toEqual([['__proto__', { x: 1 }]])
	expect(Object.getPrototypeOf(record)).toBe(Object.prototype)
})

it('takes several paths one by one', () => {
	expect(pick([{ a: 1, b: 2, c: 3 }], 'a', 'b')).toEqual([{ a: 1, b: 2 }])
})
