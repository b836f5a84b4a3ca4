import { describe, expect, test, vi } from 'vitest'
import { runsOf } from '../../testing/runs'
import { atomic, derived, reactive, watch } from '..'

function overVariable(onSet = () => {}) {
	let hidden = 0
	return {
		get n() {
			return hidden
		},
		set n(value) {
			hidden = value
			onSet(this)
		},
	}
}

test('a write does not run a getter that nobody reads', () => {
	const load = vi.fn()
	const state = reactive(Object.defineProperty({ n: 0 }, 'doc', { get: load, set() {} }))
	runsOf(() => state.n)
	state.doc = null
	expect(load).not.toHaveBeenCalled()
})

describe.each(
	Object.entries({
		'is its own': () => overVariable(),
		'is inherited': () => Object.create(overVariable()),
		'is inherited from further up': () => Object.create(Object.create(overVariable())),
		'is inherited from state': () => Object.create(reactive(overVariable())),
		'writes other state too': () => overVariable((self) => (self.writes = (self.writes ?? 0) + 1)),
	}),
)('a setter over a variable that %s', (_, make) => {
	test('wakes a reader when the value changes', () => {
		const state = reactive(make())
		const seen = runsOf(() => state.n)
		state.n = 1
		state.n = 1
		state.n = 2
		expect(seen).toEqual([0, 1, 2])
	})

	test('reaches a derived value that nothing watches', () => {
		const state = reactive(make())
		const double = derived(() => state.n * 2)
		expect(double.value).toBe(0)
		state.n = 2
		expect(double.value).toBe(4)
	})
})

test('a setter over state changes nothing by an equal write, or one that is undone', () => {
	const state = reactive({
		stored: 0,
		get n() {
			return this.stored
		},
		set n(value) {
			this.stored = value
		},
	})
	const changed = vi.fn()
	watch(state, changed, { deep: true })
	state.n = 0
	expect(changed).not.toHaveBeenCalled()
	const seen = runsOf(() => state.n)
	atomic(() => {
		state.n = 1
		state.n = 0
	})
	expect(seen).toEqual([0])
})
