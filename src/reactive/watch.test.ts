import { expect, onTestFinished, test, vi } from 'vitest'
import { runsOf } from '../testing/runs'
import { ReactiveError, reactive, reactiveOptions, scope, signal, watch } from '.'

test('a getter calls back with both values when its result changes, until stopped', () => {
	const n = signal(0)
	const callback = vi.fn()
	const stop = watch(() => n.value % 2, callback)
	n.value = 2
	n.value = 3
	stop()
	n.value = 4
	expect(callback.mock.calls).toEqual([[1, 0]])
})

test('the immediate call has one argument', () => {
	const state = reactive({})
	const callback = vi.fn()
	watch(() => 1, callback, { immediate: true })
	watch(state, callback, { immediate: true })
	expect(callback.mock.calls).toStrictEqual([[1], [state]])
})

test('calls back untracked', () => {
	const other = signal(0)
	const callback = vi.fn(() => other.value)
	const outer = runsOf(() => watch(reactive({}), callback, { immediate: true }))
	other.value++
	expect([outer.length, callback.mock.calls.length]).toEqual([1, 1])
})

test.each([
	[{ a: {} }, (state) => state.a, (state) => delete state.a],
	[[{}], (list) => list[0], (list) => list.push(1, 2)],
	[new Map([[1, {}]]), (map) => map.get(1), (map) => map.set(1, 2)],
	[new Set([{}]), (set) => [...set][0], (set) => set.clear()],
])('%o calls back for its own content alone', (raw, inner, change) => {
	const state = reactive(raw)
	const callback = vi.fn()
	watch(state, callback)
	inner(state).n = 1
	expect(callback).not.toHaveBeenCalled()
	change(state)
	expect(callback.mock.calls).toEqual([[state]])
})

test("a callback's write is heard, and an endless one is an error", () => {
	const n = signal(0)
	const seen = []
	watch(
		() => n.value,
		(value) => {
			seen.push(value)
			if (value > 9) n.value = 9
			if (value < 0) n.value--
		},
	)
	n.value = 20
	expect(seen).toEqual([20, 9])
	expect(() => Object.assign(n, { value: -1 })).toThrow(ReactiveError)
})

test("a getter's error goes to the writer, and the watcher lives on", () => {
	const text = signal('1')
	const callback = vi.fn()
	watch(() => JSON.parse(text.value), callback)
	expect(() => Object.assign(text, { value: '{' })).toThrow(SyntaxError)
	text.value = '1'
	text.value = '2'
	expect(callback.mock.calls).toEqual([[2, 1]])
})

test('belongs to the enclosing scope', () => {
	const state = reactive({ n: 0 })
	const callback = vi.fn()
	scope(() => watch(state, callback, { deep: true }))()
	state.n++
	expect(callback).not.toHaveBeenCalled()
})

test('a plain array of sources warns, and a reactive one does not', () => {
	const warn = vi.spyOn(reactiveOptions, 'warn').mockImplementation(() => {})
	onTestFinished(() => warn.mockRestore())
	for (const list of [[1], reactive([signal(1)]), [signal(1)], [() => 1]]) watch(list, () => {})
	expect(warn.mock.calls.flat()).toEqual(Array(2).fill(expect.stringContaining('Watch a getter')))
})

test('a plain object never fires, and a primitive throws', () => {
	const plain = { n: 0 }
	const callback = vi.fn()
	watch(plain, callback, { deep: true })
	plain.n++
	expect(callback).not.toHaveBeenCalled()
	expect(() => watch(1, callback)).toThrow('watch: value must be a function or an object')
	expect(() => watch(plain)).toThrow('watch: callback must be a function')
})
