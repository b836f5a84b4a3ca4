import { expect, it } from 'vitest'
import { where } from './where'

it('matches an equal date, and an equal array in a property', () => {
	const rows = [0, 1].map((n) => ({ at: new Date(n), tags: ['x', n] }))
	expect(where(rows, { at: new Date(0) })).toEqual([rows[0]])
	expect(where(rows, { '!at': [new Date(0)] })).toEqual([rows[1]])
	expect(where(rows, { tags: ['x', 1] })).toEqual([rows[1]])
	expect(where(rows, { at: 0 })).toEqual([])
})

it('takes a path as a key', () => {
	const rows = [{ 'a.b': 1 }, { a: { b: 1 } }, { a: { b: 2 } }]
	expect(where(rows, { 'a.b': 1 })).toEqual(rows.slice(0, 2))
})
