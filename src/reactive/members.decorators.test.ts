import { describe, expect, test } from 'vitest'
import { DecoratorError } from '../decorator'
import { runsOf } from '../testing/runs'
import { atomic, computed, isReactive, reactive, signal } from '.'

describe('@computed and @atomic', () => {
	test('cache per instance, and batch each call', () => {
		let evaluations = 0
		@reactive
		class Box {
			width = 1
			height = 1
			@computed get area() {
				evaluations++
				return this.width * this.height
			}
			@atomic scale(factor) {
				this.width *= factor
				this.height *= factor
				return this.area
			}
		}
		const [a, b] = [new Box(), new Box()]
		const seen = runsOf(() => a.area + b.area)
		expect(a.scale(3)).toBe(9)
		expect([seen, evaluations]).toEqual([[2, 10], 3])
	})

	test('a value read in the constructor is not kept stale', () => {
		@reactive
		class Early {
			n = 1
			first = this.double
			@computed get double() {
				return this.n * 2
			}
		}
		const early = new Early()
		early.n = 5
		expect([early.first, early.double]).toEqual([2, 10])
	})

	test('serve statics and accessor fields, and keep names', () => {
		const n = signal(1)
		class Box {
			@computed accessor size = 2
			@computed static get double() {
				return n.value * 2
			}
			@atomic static add() {
				n.value++
				n.value++
			}
		}
		const seen = runsOf(() => Box.double)
		Box.add()
		expect([seen, new Box().size]).toEqual([[2, 6], 2])
		const { get } = Object.getOwnPropertyDescriptor(Box, 'double')
		expect([Box.add.name, get.name]).toEqual(['add', 'get double'])
	})
})

test.each(
	Object.entries({
		'field: x': () => {
			class Box {
				@atomic x = 1
			}
			return Box
		},
		'field: y': () => {
			class Box {
				@computed static y = 1
				n = 0
			}
			return Box
		},
		'field: empty': () => {
			class Box {
				@atomic static empty
				n = 0
			}
			return Box
		},
		'field: unset': () => {
			class Box {
				@reactive static unset
				n = 0
			}
			return Box
		},
		'getter or setter: pair': () => {
			class Box {
				@atomic accessor pair = 1
			}
			return Box
		},
		'getter: x': () => {
			class Box {
				@atomic get x() {
					return 1
				}
			}
			return Box
		},
		'setter: x': () => {
			class Box {
				@computed set x(_) {}
			}
			return Box
		},
		'method: x': () => {
			class Box {
				@reactive x() {}
			}
			return Box
		},
	}),
)('a misplaced decorator refuses a %s', (message, use) => {
	expect(use).toThrow(DecoratorError)
	expect(use).toThrow(`Decorator cannot be applied to a ${message}`)
})

test('a member named prototype is like any other', () => {
	class Part {
		#model = 'a'
		get prototype() {
			return this.#model
		}
		@computed get label() {
			return this.prototype
		}
	}
	expect(new Part().label).toBe('a')
})

test('as callbacks, they take the further arguments for no decoration', () => {
	function one() {
		return 1
	}
	expect([[one].map(atomic), [one].map(computed)]).toEqual([[1], [1]])
	expect([atomic(one, 'key', undefined), atomic(one, 'key', new Map())]).toEqual([1, 1])
	expect([{}].map(reactive).map(isReactive)).toEqual([true])
	expect(isReactive(reactive({}, 'key', undefined))).toBe(true)
})
