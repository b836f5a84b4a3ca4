import { expectTypeOf } from 'vitest'
import {
	atomic,
	computed,
	type DependencyFunction,
	type Derived,
	derived,
	type Evolution,
	effect,
	getState,
	ReactiveBase,
	reactive,
	type ScopedCallback,
	type Signal,
	scope,
	signal,
	toPlain,
	unreactive,
	untracked,
	unwrap,
	type WatchOptions,
	watch,
} from '.'

const count = signal(0)
expectTypeOf(count).toEqualTypeOf<Signal<number>>()
expectTypeOf(signal<string>().value).toEqualTypeOf<string | undefined>()
const label = derived(() => `${count.value}`)
expectTypeOf(label).toEqualTypeOf<Derived<string>>()
// @ts-expect-error read-only
label.value = ''

expectTypeOf(computed((dep) => dep(() => count.value))).toEqualTypeOf<number>()
expectTypeOf(atomic(() => count.value)).toEqualTypeOf<number>()
expectTypeOf(atomic(async () => count.value)).toEqualTypeOf<Promise<number>>()
expectTypeOf(untracked(() => label.value)).toEqualTypeOf<string>()
expectTypeOf(scope(() => {})).toExtend<ScopedCallback & Disposable>()

effect((dep, name) => {
	expectTypeOf(dep).toEqualTypeOf<DependencyFunction>()
	expectTypeOf(name).toEqualTypeOf<string>()
}, label.value)
// @ts-expect-error an argument is missing
effect((_, name: string) => name)

const raw = { list: [1], map: new Map<string, Date>() }
const state = reactive(raw)
expectTypeOf(state).toEqualTypeOf<typeof raw>()
expectTypeOf([raw].map(reactive)).toEqualTypeOf<(typeof raw)[]>()
expectTypeOf(unwrap(state)).toEqualTypeOf<typeof raw>()
expectTypeOf(toPlain(state)).toEqualTypeOf<typeof raw>()
expectTypeOf(unreactive(raw)).toEqualTypeOf<typeof raw>()
expectTypeOf(getState(state).next?.evolution).toEqualTypeOf<Evolution | undefined>()

watch(
	() => count.value,
	(value, old) => expectTypeOf([value, old]).toEqualTypeOf<number[]>(),
)
watch(
	() => count.value,
	(_, old) => expectTypeOf(old).toEqualTypeOf<number | undefined>(),
	{ immediate: true },
)
const options: WatchOptions = { deep: true }
watch(state, (target) => expectTypeOf(target).toEqualTypeOf<typeof raw>(), options)
// @ts-expect-error a primitive
watch(1, () => {})

@reactive
@unreactive('cache')
class Cart extends ReactiveBase {
	static currency = 'EUR'
	cache = {}
	prices: number[] = []
	@computed get size(): number {
		return this.prices.length
	}
	@atomic add(price: number): number {
		return this.prices.push(price)
	}
}
expectTypeOf(new Cart().add).toEqualTypeOf<(price: number) => number>()
expectTypeOf(reactive(Cart)).toEqualTypeOf<typeof Cart>()
expectTypeOf(unreactive(Cart)).toEqualTypeOf<typeof Cart>()

@reactive
export abstract class Misused {
	// @ts-expect-error not a getter
	@computed field = 1
	// @ts-expect-error not a class
	@reactive other = 1
}
