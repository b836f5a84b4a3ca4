import { expectTypeOf } from 'vitest'
import { live } from '../live'
import {
	type Derived,
	derived,
	external,
	type Resource,
	reactive,
	resource,
	type Signal,
	type Stop,
	scheduledEffect,
	signal,
	type WritableDerived,
	watch,
	when,
} from '.'

const count = signal(0, { equals: (a, b) => Math.abs(a - b) < 1 })
expectTypeOf(count).toEqualTypeOf<Signal<number>>()
expectTypeOf(['a'].map(signal)).toExtend<Signal<unknown>[]>()
expectTypeOf([() => 1].map(derived)).toExtend<Derived<unknown>[]>()
expectTypeOf({ value: 1 }).toExtend<Signal<number>>()

const text = derived(() => `${count.value}`, {
	set: (next) => expectTypeOf(next).toEqualTypeOf<string>(),
})
expectTypeOf(text).toEqualTypeOf<WritableDerived<string>>()
text.value = '1'
const pair = derived(() => [count.value], { equals: (a, b) => a[0] === b[0] })
expectTypeOf(pair).toEqualTypeOf<Derived<number[]>>()
// @ts-expect-error it has no set
pair.value = []

watch(count, (value, old) => expectTypeOf([value, old]).toEqualTypeOf<number[]>())
watch(text, (_, old) => expectTypeOf(old).toEqualTypeOf<string | undefined>(), { immediate: true })
watch(pair, () => {}, { once: true, equals: (a, b) => a.length === b.length })
watch(
	() => text.value,
	() => {},
	{ equals: (a, b) => a.length === b.length },
)
watch(live(reactive(['a'])), (items) => expectTypeOf(items).toEqualTypeOf<readonly string[]>())
const field = reactive({ value: 1 })
watch(field, (target) => expectTypeOf(target).toEqualTypeOf<{ value: number }>())
export function follow<T>(source: Signal<T>, callback: (value: T) => void): Stop {
	return watch(source, callback)
}

const id = signal<number>()
const load = async (key: number) => [`${key}`]
const user = resource(
	() => id.value,
	async (key, { signal }) => {
		expectTypeOf(key).toEqualTypeOf<number>()
		return (await fetch(`/${key}`, { signal })).text()
	},
)
expectTypeOf(user).toEqualTypeOf<Resource<string>>()
expectTypeOf(user.value).toEqualTypeOf<string | undefined>()
expectTypeOf(user.promise).toEqualTypeOf<Promise<string>>()
expectTypeOf(resource(() => id.value, load, { initial: [] }).value).toEqualTypeOf<string[]>()
expectTypeOf(resource(() => id.value, load, { initial: null }).value).toEqualTypeOf<
	string[] | null
>()
expectTypeOf(
	resource(
		() => id.value,
		async (key) => key,
		{ initial: 0 },
	).value,
).toEqualTypeOf<number>()
watch(user, (value) => expectTypeOf(value).toEqualTypeOf<string | undefined>())
// @ts-expect-error read-only
user.loading = true

expectTypeOf(when(() => user.value)).toEqualTypeOf<Promise<string>>()
expectTypeOf(when(() => count.value > 1, { signal: AbortSignal.timeout(1) })).toEqualTypeOf<
	Promise<true>
>()
expectTypeOf(scheduledEffect(() => {}, requestAnimationFrame)).toEqualTypeOf<Stop>()
expectTypeOf(external(Date.now, (notify) => () => notify())).toEqualTypeOf<Derived<number>>()
