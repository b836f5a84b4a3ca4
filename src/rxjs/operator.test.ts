import { EMPTY, NEVER, of, range, Subject, take, tap } from 'rxjs'
import { expect, it, vi } from 'vitest'
import { chunk, difference, sum } from '../array'
import { union } from '../set'
import { operator } from '.'

function collect(stream) {
	const seen = []
	const add = (value) => seen.push(value)
	stream.subscribe({ next: add, error: add, complete: () => add('end') })
	return seen
}

it('applies array and set helpers', () => {
	expect(collect(of([1, 2], [3]).pipe(operator(sum)))).toEqual([3, 3, 'end'])
	expect(collect(of([1]).pipe(operator(union, [2])))).toEqual([new Set([1, 2]), 'end'])
})

it("emits on source values alone, with each argument's latest", () => {
	const [lists, banned] = [new Subject(), new Subject()]
	const seen = collect(lists.pipe(operator(difference, banned, [3])))
	banned.next([1])
	lists.next([1, 2, 3])
	banned.next([2])
	banned.complete()
	lists.next([1, 2, 3])
	expect(seen).toEqual([[2], [1]])
})

it('holds source values, and their end, until each argument has given one', () => {
	const [a, b] = [new Subject(), new Subject()]
	const seen = collect(of([1, 2, 3], [2, 4]).pipe(operator(difference, a, b)))
	a.next([1])
	expect(seen).toEqual([])
	b.next([2])
	expect([seen, a.observed, b.observed]).toEqual([[[3], [4], 'end'], false, false])
})

it('ends when no result can come', () => {
	expect(collect(NEVER.pipe(operator(chunk, EMPTY)))).toEqual(['end'])
	expect(collect(EMPTY.pipe(operator(chunk, NEVER)))).toEqual(['end'])
})

it('passes on errors of the helper and of an argument', () => {
	expect(collect(of(1, [2]).pipe(operator(sum)))).toEqual([expect.any(TypeError)])
	const size = new Subject()
	const seen = collect(NEVER.pipe(operator(chunk, size)))
	size.error('lost')
	expect(seen).toEqual(['lost'])
	expect(() => operator('sum')).toThrow('operator: expected a function')
})

it('halts a synchronous source when the subscriber leaves', () => {
	const pulled = vi.fn()
	expect(collect(range(1, 99).pipe(tap(pulled), operator(String), take(1)))).toEqual(['1', 'end'])
	expect(pulled).toHaveBeenCalledTimes(1)
})
