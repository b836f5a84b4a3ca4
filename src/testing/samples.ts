// Inputs that the tests of several array helpers share.

import { expect } from 'vitest'
import { freezeDeep } from '../array/freeze-deep'

/** `[1, <hole>, undefined, null]` */
export const sparse = () => Object.assign(Array(4), { 0: 1, 2: undefined, 3: null })

export const users = freezeDeep([
	{ id: 1, name: { first: 'Ada', nick: 'A' }, age: 36, role: 'admin' },
	{ id: 2, name: { first: 'Bob' }, age: 20, role: 'guest' },
	{ id: 3, name: { first: 'Cy' }, role: 'owner' },
	{ id: 4, name: { first: 'Di' }, age: 20, role: 'admin' },
])

export const ids = (rows) => rows.map((row) => row.id)

export const nest = (leaf, depth) => Array.from({ length: depth }).reduce((inner) => [inner], leaf)

export class Point {
	x = 1
}

export const failOdd = (n) => {
	if (n % 2) throw n
	return n * 10
}

export function thrownBy(fn) {
	try {
		fn()
	} catch (error) {
		return error
	}
	expect.unreachable()
}
