import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { live } from '../live'
import { isWatched } from '../testing/watched'
import { atomic, derived, reactive, reactiveOptions, signal, unreactive, unwrap, watch } from '.'

function watchDeep(target) {
	const callback = vi.fn()
	watch(target, callback, { deep: true })
	return callback
}

const shapes = [
	{
		make: () => ({}),
		edits: [
			(node, slot, item) => Reflect.set(node, slot, item),
			(node, slot) => delete node[slot],
			(node, slot, value) => Object.defineProperty(node, slot, { value, configurable: true }),
			(node, slot) => Object.defineProperty(node, slot, { get: () => 0, configurable: true }),
		],
		held: (raw) => Reflect.ownKeys(raw).map((key) => raw[key]),
	},
	{
		make: () => [],
		edits: [
			(node, slot, item) => Reflect.set(node, slot, item),
			(node, _, item) => node.push(item, item),
			(node, slot, item) => node.splice(slot, 2, item),
			(node, slot, item) => node.fill(item, slot),
			(node, slot) => Reflect.set(node, 'length', slot),
			(node, slot) => delete node[slot],
			(node, slot) => node.copyWithin(0, slot),
			(node) => node.reverse(),
			(node) => node.shift(),
		],
		held: (raw) => raw,
	},
	{
		make: () => new Map(),
		edits: [
			(node, slot, item) => node.set(slot, item),
			(node, slot, item) => node.set(slot + 1, item),
			(node, slot) => node.delete(slot),
			(node) => node.clear(),
		],
		held: (raw) => raw.values(),
	},
	{
		make: () => new Set(),
		edits: [(node, _, item) => node.add(item), (node, _, item) => node.delete(item)],
		held: (raw) => raw,
	},
]

test('on random graphs with cycles and shared nodes, fires just for what is reachable', () => {
	const SIZE = 7
	const node = fc.nat(SIZE - 1)
	const edits = fc.array(fc.tuple(node, fc.nat(35), fc.nat(2), node), {
		maxLength: 60,
		size: 'max',
	})
	const kinds = fc.array(fc.constantFrom(...shapes), { minLength: SIZE, maxLength: SIZE })
	const check = (chosen, early, late) => {
		const shapeOf = new Map(chosen.map((shape) => [shape.make(), shape]))
		const nodes = [...shapeOf.keys()].map((raw) => reactive(raw))
		const apply = ([holder, edit, slot, item]) => {
			const { edits } = chosen[holder]
			edits[edit % edits.length](nodes[holder], slot, nodes[item])
		}
		early.forEach(apply)
		let calls = 0
		let stamp = 0
		watch(nodes[0], () => calls++, { deep: true })
		for (const edit of late) {
			apply(edit)
			const reachable = new Set([unwrap(nodes[0])])
			for (const raw of reachable)
				for (const held of shapeOf.get(raw).held(raw))
					if (shapeOf.has(unwrap(held))) reachable.add(unwrap(held))
			const fired = nodes.map((target) => {
				calls = 0
				target.stamp = ++stamp
				return calls
			})
			expect(fired).toEqual(nodes.map((target) => +reachable.has(unwrap(target))))
		}
	}
	fc.assert(fc.property(kinds, edits, edits, check), { seed: 20_263, numRuns: 500 })
})

test('fires once per write or batch', () => {
	const state = reactive({ a: { n: 0 }, list: [{ n: 0 }] })
	const callback = watchDeep(state)
	state.a.n++
	atomic(() => {
		state.a.n++
		state.list[0].n++
	})
	state.a.n = 2
	expect(callback.mock.calls).toEqual([[state], [state]])
})

test('a getter gives the same object twice, and a replaced result is let go', () => {
	const state = reactive({ user: { tags: [] } })
	const first = state.user
	const callback = watchDeep(() => state.user)
	first.tags.push('a')
	expect(callback.mock.calls[0].map((item) => item === first)).toEqual([true, true])
	state.user = { tags: [] }
	first.tags.push('b')
	expect(callback).toHaveBeenCalledTimes(2)
	state.user.tags.push('c')
	expect(callback).toHaveBeenCalledTimes(3)
})

test('copes with a depth of 50,000', () => {
	const leaf = { n: 0 }
	let top = leaf
	for (let level = 0; level < 50_000; level++) top = { next: top }
	const state = reactive({ top })
	const callback = watchDeep(state)
	reactive(leaf).n++
	state.top = null
	reactive(leaf).n++
	expect(callback).toHaveBeenCalledTimes(2)
})

test('skips what is left raw', () => {
	const inner = reactive({ n: 0 })
	const callback = watchDeep(reactive({ a: unreactive({ inner }), b: Object.freeze({ inner }) }))
	inner.n++
	expect(callback).not.toHaveBeenCalled()
})

test('a write does not walk the tree again', () => {
	const ownKeys = vi.fn(Reflect.ownKeys)
	const state = reactive({ list: [new Proxy({}, { ownKeys }), { n: 0 }], other: {} })
	const callback = watchDeep(state)
	ownKeys.mockClear()
	state.list[1].n++
	state.list.reverse()
	state.list.shift()
	state.other = { fresh: {} }
	expect(callback).toHaveBeenCalledTimes(4)
	expect(ownKeys).not.toHaveBeenCalled()
})

test('hears an own setter over state that is not reactive', () => {
	let hidden = 0
	const state = reactive({
		inner: {
			get n() {
				return hidden
			},
			set n(value) {
				hidden = value
			},
		},
	})
	const callback = watchDeep(state)
	state.inner.n = 1
	expect(callback).toHaveBeenCalledTimes(1)
})

test('maxDeepWatchDepth bounds the levels heard', () => {
	const state = reactive({ a: { n: 0, b: { n: 0 } } })
	reactiveOptions.maxDeepWatchDepth = 1
	const callback = watchDeep(state)
	reactiveOptions.maxDeepWatchDepth = Infinity
	state.a.b.n++
	expect(callback).not.toHaveBeenCalled()
	state.a.n++
	expect(callback).toHaveBeenCalledTimes(1)
})

test('takes in and lets go of an item at the far end of a sparse array', () => {
	const list = reactive([])
	const item = reactive({ n: 0 })
	let calls = 0
	watch(list, () => calls++, { deep: true })
	list[4e9] = item
	item.n++
	list.length = 0
	item.n++
	expect(calls).toBe(3)
})

test('follows a signal in the tree, and the state that it holds', () => {
	const [first, second] = [reactive({ n: 0 }), reactive({ n: 0 })]
	const current = signal(first)
	const state = reactive({ list: [current] })
	const callback = watchDeep(state)
	first.n++
	current.value = second
	first.n++
	second.n++
	expect(callback).toHaveBeenCalledTimes(3)
	state.list.pop()
	current.value = first
	expect([callback.mock.calls.length, isWatched(current)]).toEqual([4, false])
})

test('follows a derived value, when its result differs and once per batch', () => {
	const count = signal(0)
	const isBig = derived(() => count.value > 1)
	const state = reactive({ n: 0 })
	const callback = vi.fn()
	const stop = watch(state, callback, { deep: true })
	state.isBig = isBig
	count.value = 1
	expect(callback).toHaveBeenCalledTimes(1)
	count.value = 2
	atomic(() => {
		state.n++
		count.value = 0
	})
	state.n++
	expect(callback).toHaveBeenCalledTimes(4)
	stop()
	expect(isWatched(isBig)).toBe(false)
})

test('follows a derived value through an error', () => {
	const count = signal(0)
	const checked = derived(() => (count.value === 1 ? count.missing.n : count.value))
	const state = reactive({ checked })
	const callback = watchDeep(() => state)
	count.value = 1
	count.value = 2
	expect(callback).toHaveBeenCalledTimes(2)
})

test('follows a view and the items that it has now', () => {
	const rows = reactive([
		{ open: true, n: 0 },
		{ open: false, n: 0 },
	])
	const callback = watchDeep(reactive({ open: live(rows).filter((row) => row.open) }))
	rows[1].n++
	expect(callback).not.toHaveBeenCalled()
	rows[0].n++
	rows[1].open = true
	rows[1].n++
	rows[0].open = false
	rows[0].n++
	expect(callback).toHaveBeenCalledTimes(4)
})
