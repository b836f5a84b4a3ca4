import { expect, it } from 'vitest'
import { Point } from '../testing/samples'
import { cloneDeep } from './clone-deep'

it('cloneDeep copies data, keeps sharing, and leaves instances alone', () => {
	const shared = {}
	const source = [shared, new Map([[shared, shared]]), new Set([shared]), new Date(5), new Point()]
	const copy = cloneDeep(source)
	expect(copy).toEqual(source)
	expect(copy.map((value, i) => value === source[i])).toEqual([false, false, false, false, true])
	expect(copy[1].get(shared)).toBe(copy[0])
	expect(copy[2].has(copy[0])).toBe(true)
})

it('cloneDeep keeps holes, null prototypes and an own __proto__', () => {
	const [holey, bare, parsed] = cloneDeep([
		Array(2),
		Object.create(null),
		JSON.parse('{"__proto__":{"a":1}}'),
	])
	expect(holey).toStrictEqual(Array(2))
	expect(Object.getPrototypeOf(bare)).toBe(null)
	expect([Object.keys(parsed), parsed.a]).toEqual([['__proto__'], undefined])
})

it('cloneDeep stops at the depth', () => {
	const source = [[[1]]]
	expect(cloneDeep(source, 0)).not.toBe(source)
	expect(cloneDeep(source, 0)[0]).toBe(source[0])
	expect(cloneDeep(source, 1)[0]).not.toBe(source[0])
	expect(cloneDeep(source, 1)[0][0]).toBe(source[0][0])
})
