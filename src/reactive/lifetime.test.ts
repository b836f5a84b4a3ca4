import { beforeEach, expect, test } from 'vitest'
import { collectGarbage } from '../testing/gc'
import { runsOf } from '../testing/runs'
import { computed, derived, effect, getState, reactive, scope, signal, watch } from '.'

let state = {}
beforeEach(() => {
	state = reactive({ n: 0, map: new Map(), weakMap: new WeakMap(), weakSet: new WeakSet() })
})
const n = signal(0)
const ignore = () => {}

/** Each case returns something that must be collected while `state` and `n` live on. */
const cases = {
	'a derived value that nothing watches'() {
		const node = derived(() => state.n + n.value)
		node.value
		return node
	},
	'a chain of derived values that is no longer watched'() {
		const inner = derived(() => state.n + n.value)
		const outer = derived(() => inner.value)
		effect(() => outer.value)()
		return inner
	},
	'the getter of computed'() {
		const getter = () => state.n
		computed(getter)
		return getter
	},
	'a stopped effect that has re-run'() {
		const fn = () => state.n + n.value
		const stop = effect(fn)
		n.value++
		stop()
		return fn
	},
	'the stopped child of a live effect'() {
		const held = [() => n.value]
		const [fn] = held
		effect(stopChild, held)
		return fn
	},
	'an effect whose sources are gone'() {
		const local = reactive({ n: 0 })
		const fn = () => local.n
		effect(fn)
		return fn
	},
	'a stopped deep watcher'() {
		const callback = () => {}
		scope(() => watch(state, callback, { deep: true }))()
		return callback
	},
	'a cycle removed from under a deep watcher'() {
		watch(state, ignore, { deep: true })
		const item = { inner: {} }
		item.inner.back = item
		state.item = item
		delete state.item
		return item
	},
	'a Map key that a stopped effect asked for'() {
		const key = {}
		effect(() => [state.map.get(key), state.map.has(key)])()
		return key
	},
	'a Map key that an unwatched derived value asked for'() {
		const key = {}
		derived(() => state.map.get(key)).value
		return key
	},
	'the key of a weak collection that a live effect read'() {
		const key = {}
		state.weakMap.set(key, { key })
		state.weakSet.add(key)
		effect(readWeakly, new WeakRef(key))
		return key
	},
	'the key of a weak collection under a deep watcher'() {
		watch(state, ignore, { deep: true })
		const key = {}
		state.weakMap.set(key, { key })
		state.weakSet.add(key)
		return key
	},
	'a Map whose method was called inside a call of another'() {
		const map = reactive(new Map())
		map.set(1, map.get(1))
		return map
	},
	'history that nobody holds'() {
		const past = getState(state)
		state.n++
		return past
	},
}

function stopChild(_, held) {
	n.value
	if (held.length) effect(held.pop())()
}

function readWeakly(_, ref) {
	return [state.n, state.weakMap.get(ref.deref()), state.weakSet.has(ref.deref())]
}

test.each(Object.keys(cases))('%s is collected', async (name) => {
	const ref = new WeakRef(cases[name]())
	await collectGarbage()
	expect(ref.deref()).toBeUndefined()
})

test('an effect lives on when nobody keeps its stop', async () => {
	const local = reactive({ n: 0 })
	const seen = runsOf(() => derived(() => local.n).value)
	await collectGarbage()
	local.n++
	expect(seen).toEqual([0, 1])
})

test('reading a million absent keys over time leaves nothing behind', async () => {
	const [table, page] = [reactive({}), signal(0)]
	effect(() => {
		for (let offset = 0; offset < 1000; offset++) {
			const key = `${page.value}:${offset}`
			table[key] ?? (key in table || state.map.get(key))
		}
	})
	await collectGarbage()
	const before = process.memoryUsage().heapUsed
	while (page.value < 1000) page.value++
	await collectGarbage()
	expect(process.memoryUsage().heapUsed - before).toBeLessThan(3e6)
	expect(Object.keys(table)).toEqual([])
})
