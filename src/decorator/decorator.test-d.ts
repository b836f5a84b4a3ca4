import { expectTypeOf } from 'vitest'
import { decorator, type GenericClassDecorator } from '.'

const onMethods = decorator({
	method(original, name) {
		expectTypeOf(name).toEqualTypeOf<PropertyKey>()
		return function (...args) {
			return original.apply(this, args)
		}
	},
	default<T>(fn: () => T): T {
		return fn()
	},
})
const onGetters = decorator({ getter() {} })
const onSetters = decorator({ setter() {} })
const onClasses = decorator({
	class: (original) => class extends original {},
	default: <T>(value: T): T => value,
})

expectTypeOf(onMethods(() => 1)).toEqualTypeOf<number>()
expectTypeOf(onClasses({ n: 1 })).toEqualTypeOf<{ n: number }>()
expectTypeOf(onClasses(Date)).toEqualTypeOf<DateConstructor>()
expectTypeOf(onClasses).toExtend<GenericClassDecorator>()
expectTypeOf(decorator({ default: (value) => value })(1)).toBeUnknown()
// @ts-expect-error there is no default
onGetters(1)

@onClasses
export abstract class Handled {
	@onMethods method(n: number) {
		return n
	}
	@onMethods static method<T>(value: T) {
		return value
	}
	@onGetters get getter() {
		return 1
	}
	@onSetters set setter(_: string) {}
	@onGetters @onSetters accessor both = 1
}

// @ts-expect-error there is no class handler
@onGetters
export class Unhandled {
	// @ts-expect-error fields can't be decorated
	@onGetters field = 1
	// @ts-expect-error there is no getter handler
	@onMethods get getter() {
		return 1
	}
}
