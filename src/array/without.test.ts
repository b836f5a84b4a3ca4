import { expect, it } from 'vitest'
import { without } from './without'

it('drops what any of the queries match', () => {
	expect(without([1, 2, 3, 4], 2, 4)).toEqual([1, 3])
	expect(without([1, 2, 3, 'a'], [1, 2], /a/)).toEqual([3])
})

it.each([
	[{ tags: ['x'] }],
	[{ '!a': 1, pattern: /a/, run() {} }],
	[[1, 2]],
	[[]],
	[/a/],
	[() => false],
])('takes %o for itself', (value) => {
	expect(without([value], value)).toEqual([])
	expect(without([value], [value])).toEqual([])
	expect(without([{ value }], { value })).toEqual([])
})

it('keeps everything for an empty list', () => {
	expect(without([[], 1], [])).toEqual([[], 1])
})
