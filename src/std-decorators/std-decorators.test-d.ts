import { expectTypeOf } from 'vitest'
import { cached, debounce, deprecated, describe, throttle } from '.'

const hidden = describe({ enumerable: false })

@deprecated
@deprecated('use another')
@hidden('n')
class Widget {
	n = 1
	@cached @deprecated get size() {
		return 1
	}
	@cached static get shared() {
		return 'a'
	}
	@deprecated('no') set width(_: number) {}
	@debounce(1) @deprecated search(_: string) {}
	@throttle(1) static scroll(to: number) {
		return to
	}
}
expectTypeOf(new Widget().size).toEqualTypeOf<number>()
expectTypeOf(Widget.shared).toEqualTypeOf<string>()
deprecated.warn = (_target, key, message) => console.log(key, message?.length)

export class Misuse {
	// @ts-expect-error not for fields
	@cached a = 1
	// @ts-expect-error not for fields
	@deprecated b = 1
	// @ts-expect-error the delay is missing
	@debounce c() {}
	// @ts-expect-error only for methods
	@throttle(1) get d() {
		return 1
	}
}
// @ts-expect-error not a flag
describe({ value: 1 })
