import { expect, it } from 'vitest'
import { Chain, chain } from '.'
import * as steps from './steps'

it('chains on arrays and gives any other result', async () => {
	expect(chain([1, 2, 2, 3]).without(1).unique().join('-')).toBe('2-3')
	expect(
		chain([1, 2, 3])
			.map((n) => n * 2)
			.chunk(2)
			.first()
			.sum(),
	).toBe(6)
	expect(
		chain([1, 2])
			.unionBy((n) => n % 3, [4, 6])
			.val(),
	).toEqual([1, 2, 6])
	expect(chain([1, undefined]).count(undefined)).toBe(1)
	expect(await chain([1, 2]).filterAsync((n) => n > 1)).toEqual([2])
})

it('has every helper as a method, none enumerable', () => {
	const start = chain([])
	expect(Object.keys(steps).filter((name) => typeof start[name] !== 'function')).toEqual([])
	const enumerable = []
	for (const key in start) enumerable.push(key)
	expect(enumerable).toEqual([])
})

it('is iterable, has a length and serialises as its array', () => {
	const start = chain([1, 2])
	expect([[...start], start.length, JSON.stringify(start), `${start}`]).toEqual([
		[1, 2],
		2,
		'[1,2]',
		'1,2',
	])
})

it('can be branched, since sort and reverse work on a copy', () => {
	const start = chain(Object.freeze([2, 3, 1]))
	expect([start.sort().val(), start.reverse().val(), start.val()]).toEqual([
		[1, 2, 3],
		[1, 3, 2],
		[2, 3, 1],
	])
})

it('edits its array with the in-place steps', () => {
	const array = [1, 2, 3]
	expect(chain(array).extract(2).val()).toEqual([2])
	expect([chain(array).push(4), array]).toEqual([3, [1, 3, 4]])
})

it('keeps a subclass from step to step', () => {
	class Numbers extends Chain {
		doubled() {
			return this.map((n) => n * 2)
		}
		join() {
			return `<${super.join(' ')}>`
		}
	}
	expect(new Numbers([1, 2, 3]).drop().doubled().doubled().join()).toBe('<8 12>')
})
