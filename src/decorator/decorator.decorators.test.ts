import { describe, expect, it } from 'vitest'
import { DecoratorError, decorator, legacyDecorator, modernDecorator } from '.'

const doubling = {
	method: (original) =>
		function (...args) {
			return original.apply(this, args) * 2
		},
	getter: (original) =>
		function () {
			return original.call(this) * 2
		},
	setter: (original) =>
		function (value) {
			original.call(this, value + 1)
		},
}
const doubled = decorator(doubling)

describe('members', () => {
	it('replaces instance and static methods, and keeps their names', () => {
		const key = Symbol('key')
		class Box {
			n = 2
			@doubled add(m) {
				return this.n + m
			}
			@doubled [key]() {
				return 1
			}
			@doubled static one() {
				return 1
			}
		}
		expect([new Box().add(3), new Box()[key](), Box.one()]).toEqual([10, 2, 2])
		expect([Box.prototype.add.name, Box.one.name]).toEqual(['add', 'one'])
		expect(Object.keys(Box.prototype)).toEqual([])
	})

	it('replaces getters, setters and both halves of an accessor field', () => {
		class Box {
			stored = 1
			@doubled get read() {
				return this.stored
			}
			@doubled set write(value) {
				this.stored = value
			}
			@doubled accessor both = 1
			@doubled static accessor shared = 2
		}
		const box = new Box()
		box.write = 4
		box.both = 2
		expect([box.read, box.both, Box.shared]).toEqual([10, 6, 4])
	})

	it('skips the half that has no handler', () => {
		const reads = decorator({ getter: doubling.getter })
		const writes = decorator({ setter: doubling.setter })
		class Box {
			@reads accessor a = 0
			@writes accessor b = 0
		}
		const box = Object.assign(new Box(), { a: 3, b: 3 })
		expect([box.a, box.b]).toEqual([6, 4])
	})

	it('keeps the original when a handler returns nothing', () => {
		const seen = []
		const noted = decorator({
			class: (original) => void seen.push(original.name),
			method: (original, name) => void seen.push(original(), name),
		})
		@noted
		class Box {
			@noted one() {
				return 1
			}
		}
		expect(new Box().one()).toBe(1)
		expect(seen).toEqual([1, 'one', 'Box'])
	})
})

describe('classes', () => {
	const tagged = decorator({
		class: (original) =>
			class extends original {
				tag = true
			},
		default: (...args) => args,
	})

	it('replaces a class and keeps its name and statics', () => {
		@tagged
		class Box {
			static size = 1
			n = 0
		}
		expect([Box.name, Box.size, new Box().tag]).toEqual(['Box', 1, true])
	})

	it('takes a class in a direct call', () => {
		expect(new (tagged(class {}))().tag).toBe(true)
	})

	it('leaves a replacement that has a name of its own alone', () => {
		class Other {}
		expect(decorator({ class: () => Other })(class Box {}).name).toBe('Other')
	})

	it.each([
		[[]],
		[[undefined]],
		[['a', 'b']],
		[['a', 'b', 'c']],
		[[null, 'a', undefined]],
		[[{}, 'key']],
		[[{}, 'key', undefined]],
		[[{}, 'key', { value() {}, enumerable: true }]],
		[[{}, { kind: 'method', name: 'a' }]],
		[[{}, { kind: 'method', name: 'a', addInitializer: true }]],
		[[Object.prototype, 'key', { enumerable: 1 }]],
		[[{}, 0, [{}]]],
		[[Object.prototype, 0, []]],
		[[Map, 'key', new Map()]],
		[[function named() {}]],
	])('passes %j to default, exactly', (args) => {
		expect(tagged(...args)).toStrictEqual(args)
	})

	it('passes a class to default when there is no class handler', () => {
		expect(decorator({ default: (...args) => args })(Map)).toEqual([Map])
	})
})

describe('unhandled uses', () => {
	const none = decorator({})
	const writes = decorator({ setter() {} })
	const uses = {
		'field: x': () => {
			class Box {
				@doubled x = 1
			}
			return Box
		},
		'field: y': () => {
			class Box {
				@doubled static y = () => {}
				n = 0
			}
			return Box
		},
		'field: unset': () => doubled(class {}, 'unset', undefined),
		'class: Box': () => {
			@none
			class Box {}
			return Box
		},
		'method: x': () => {
			class Box {
				@none x() {}
			}
			return Box
		},
		'getter: x': () => {
			class Box {
				@writes get x() {
					return 1
				}
			}
			return Box
		},
		'setter: x': () => {
			class Box {
				@none set x(_) {}
			}
			return Box
		},
		'getter or setter: x': () => {
			class Box {
				@none accessor x = 1
			}
			return Box
		},
		'plain call: it has no default handler': () => none(1),
	}
	it.each(Object.entries(uses))('refuses a %s', (message, use) => {
		expect(use).toThrow(DecoratorError)
		expect(use).toThrow(`Decorator cannot be applied to a ${message}`)
	})
})

it('makes single-mode decorators that work in their mode and say so in the other', () => {
	let isLegacy = false
	function probe(...args) {
		isLegacy = args.length === 3
	}
	function use(applied) {
		class Box {
			@applied one() {
				return 1
			}
		}
		return new Box().one()
	}
	use(probe)
	const [own, other] = isLegacy
		? [legacyDecorator, modernDecorator]
		: [modernDecorator, legacyDecorator]
	expect(use(own(doubling))).toBe(2)
	expect(() => use(other(doubling))).toThrow(`${other.name} needs experimentalDecorators`)
	expect(other({ default: (n) => n + 1 })(1)).toBe(2)
})
