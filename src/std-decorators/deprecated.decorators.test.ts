import { afterEach, expect, it, vi } from 'vitest'
import { deprecated } from '.'

afterEach(() => vi.restoreAllMocks())

function printed() {
	const lines = []
	vi.spyOn(console, 'warn').mockImplementation((line) => lines.push(line))
	return lines
}

class Api {
	n = 1
	@deprecated add(m) {
		return this.n + m
	}
	@deprecated('use n') get value() {
		return this.n
	}
	@deprecated() set next(n) {
		this.n = n
	}
	@deprecated static make() {
		return new Api()
	}
}

it('warns at each use of a member, which still works', () => {
	const lines = printed()
	const api = Api.make()
	api.next = 2
	expect([api.add(1), api.add(2), api.value, api.add.name]).toEqual([3, 4, 2, 'add'])
	expect(lines).toEqual([
		'Api.make is deprecated',
		'Api.next is deprecated',
		'Api.add is deprecated',
		'Api.add is deprecated',
		'Api.value is deprecated: use n',
	])
})

it('warns at each construction', () => {
	const lines = printed()
	@deprecated
	class Old {
		constructor(public n) {}
	}
	@deprecated('use New')
	class Older {}
	class Sub extends Older {}
	expect(new Old(1).n).toBe(1)
	expect(new Sub()).toBeInstanceOf(Older)
	expect(lines).toEqual(['Old.constructor is deprecated', 'Sub.constructor is deprecated: use New'])
})

it('calls a replaced warn', () => {
	const warn = vi.spyOn(deprecated, 'warn').mockImplementation(() => {})
	const api = new Api()
	api.add(api.value)
	expect(warn.mock.calls).toEqual([
		[api, 'value', 'use n'],
		[api, 'add'],
	])
})

it('copes with a method called on nothing', () => {
	const lines = printed()
	const { make } = Api
	expect(make()).toBeInstanceOf(Api)
	expect(lines).toEqual(['make is deprecated'])
})

it('refuses a message that is not text', () => {
	expect(() => deprecated(1)).toThrow('deprecated: message must be a string')
})
