import { expect, it } from 'vitest'
import { isConstructor, renamed } from './constructors'

it('recognises classes and built-in constructors, whatever their source text', () => {
	const disguised = Object.assign(class {}, { toString: () => 'function a(){}' })
	for (const type of [class {}, class extends Map {}, disguised, Array, Date, Promise, Object])
		expect(isConstructor(type)).toBe(true)
})

it('refuses other functions and values', () => {
	function classy() {}
	for (const value of [classy, () => {}, async () => {}, function* () {}, Math.max, {}, null, 1])
		expect(isConstructor(value)).toBe(false)
})

it('renames a function in place, more than once', () => {
	const fn = () => {}
	expect(renamed(renamed(fn, 'first'), 'second')).toBe(fn)
	expect(fn.name).toBe('second')
})
