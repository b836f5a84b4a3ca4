import { expect, it } from 'vitest'
import { describe } from '.'

const hidden = describe({ enumerable: false })
const readonly = describe({ writable: false })
const listed = describe({ enumerable: true })

it('merges flags into each instance, and keeps the other flags, the values and the name', () => {
	@hidden('a')
	@readonly('a', 'b')
	class Row {
		b = 2
		c = 3
		constructor(public a) {}
	}
	class Sub extends Row {}
	expect(Row.name).toBe('Row')
	expect(Object.getOwnPropertyDescriptors(new Sub(1))).toEqual({
		a: { value: 1, writable: false, enumerable: false, configurable: true },
		b: { value: 2, writable: false, enumerable: true, configurable: true },
		c: { value: 3, writable: true, enumerable: true, configurable: true },
	})
	expect(new Row(5).a).toBe(5)
})

it('keeps an accessor working', () => {
	@listed('double')
	@readonly('fixed')
	class Row {
		n = 1
		accessor fixed = 1
		get double() {
			return this.n * 2
		}
	}
	const row = new Row()
	row.n = 2
	expect({ ...row }).toEqual({ n: 2, double: 4 })
	expect([Reflect.set(row, 'fixed', 2), row.fixed]).toEqual([false, 1])
})

it('leaves a property that is not set yet writable', () => {
	const row = new (hidden('later')(class {}))()
	row.later = 1
	expect([row.later, Object.keys(row)]).toEqual([1, []])
})

it('refuses missing flags and missing parentheses', () => {
	expect(() => describe()).toThrow('describe: flags must be an object')
	expect(() => hidden(class {})).toThrow('describe: expected property keys')
})

it('refuses a flag that it would ignore', () => {
	expect(() => describe({ readonly: true })).toThrow('describe: "readonly" is not one of the flags')
})

it('takes the flags of a whole descriptor', () => {
	const locked = Object.getOwnPropertyDescriptor(Object.freeze({ a: 1 }), 'a')
	@describe(locked)('id')
	class Row {
		id = 2
	}
	expect(Object.getOwnPropertyDescriptor(new Row(), 'id')).toEqual({ ...locked, value: 2 })
	expect(() => describe({ value: 1 })).toThrow('describe: "value" is not one of the flags')
})
