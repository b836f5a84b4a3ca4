// Prints what the main parts do, which must be the same after Metro and on Hermes as on Node.
import * as lurcher from 'lurcher'
import { sortBy } from 'lurcher/array'
import { union } from 'lurcher/set'

const { atomic, derived, effect, isReactive, live, reactive, signal, toPlain, unwrap, watch } =
	lurcher
const print = globalThis.print ?? console.log

/** Prints each value that `read` has, from now until the writes are done. */
function follow(name, read, ...writes) {
	const seen = []
	const stop = effect(() => void seen.push(read()))
	for (const write of writes) write()
	stop()
	print(`${name}: ${seen.join(' ')}`)
}

const count = signal(1)
const double = derived(() => count.value * 2)
follow(
	'signals',
	() => double.value,
	() => atomic(() => [count.value++, count.value++]),
)

const required = require('lurcher/reactive').signal(1)
follow(
	'one copy',
	() => required.value,
	() => required.value++,
)

const state = reactive({ list: [{ n: 1 }, { n: 2 }], map: new Map(), set: new Set() })
follow(
	'arrays',
	() => state.list.map((item) => item.n).join(),
	() => Object.assign(state, { list: state.list.filter((item) => item.n > 1) }),
	() => state.list.push({ n: 3 }),
	() => state.list[0].n++,
)
follow(
	'collections',
	() => `${state.map.get('a')}/${[...state.set]}`,
	() => state.map.set('a', 1),
	() => state.set.add(2),
)

const keys = [state.list[0], unwrap(state.list[0]), toPlain(state.list[0])].map(Reflect.ownKeys)
const copy = Object.create(null, Object.getOwnPropertyDescriptors(unwrap(state.list[0])))
print(`keys: ${keys.join(' ')} ${isReactive(copy)} ${unwrap(copy) === copy}`)

const calls = []
const stopWatching = watch(state, () => calls.push(state.list[1].n), { deep: true })
state.list[1].n = 4
stopWatching()
print(`deep watch: ${calls}`)

const Counter = reactive(
	class {
		n = 0
		#step = 2
		add = () => {
			this.n += this.#step
		}
	},
)
const counter = new Counter()
follow('classes', () => counter.n, counter.add)

const rows = reactive([{ n: 3 }, { n: 1 }])
const source = live(rows)
const sorted = source.filter((row) => row.n > 0).sortBy((row) => row.n)
const total = sorted.sum((row) => row.n)
const groups = source.groupBy((row) => row.n % 2)
follow(
	'views',
	() => `${[...sorted.map((row) => row.n)]}=${total.value}/${groups.size}`,
	() => rows.push({ n: 2 }),
	() => Object.assign(rows[0], { n: 0 }),
	() => rows.splice(1, 1),
)
sorted.dispose()
source.dispose()

print(`helpers: ${sortBy([2, 1], (n) => n)} ${[...union([1], [2])]}`)
