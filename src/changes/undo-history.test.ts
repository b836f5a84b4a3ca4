import { describe, expect, test } from 'vitest'
import { live } from '../live'
import { atomic, effect, reactive, scope, signal, toPlain } from '../reactive'
import { collectGarbage } from '../testing/gc'
import { runsOf } from '../testing/runs'
import { reconcile, transaction, undoHistory } from '.'

test('records one step per write or outermost batch, and takes it as one batch', () => {
	const state = reactive({ a: 0, b: signal(0) })
	const { undo, redo } = undoHistory(state)
	state.a++
	atomic(() => atomic(() => state.a++) + state.b.value++)
	const runs = runsOf(() => state.a + state.b.value)
	expect([undo(), undo(), undo(), redo(), redo(), redo()]).toEqual([
		true,
		true,
		false,
		true,
		true,
		false,
	])
	expect(runs).toEqual([3, 1, 0, 1, 3])
})

test('canUndo and canRedo are tracked, and a new step clears the redo list', () => {
	const state = reactive({ n: 0 })
	const history = undoHistory(state)
	const runs = runsOf(() => `${history.canUndo} ${history.canRedo}`)
	state.n++
	state.n++
	history.undo()
	state.n = 5
	expect(history.redo()).toBe(false)
	history.clear()
	expect(runs).toEqual(['false false', 'true false', 'true true', 'true false', 'false false'])
})

test('what effects write belongs to the step that woke them', () => {
	const state = reactive({ n: 0, edits: 0 })
	let edits = 0
	const history = undoHistory(state)
	effect(() => {
		if (state.n) state.edits = ++edits
	})
	state.n++
	state.n++
	history.undo()
	expect([state.n, history.canRedo]).toEqual([1, true])
	history.undo()
	expect([state.n, history.canUndo]).toEqual([0, false])
})

test('a group is one step across events, until its function is called', async () => {
	const state = reactive({ x: 0 })
	const history = undoHistory(state)
	const end = history.group()
	state.x++
	await Promise.resolve()
	history.group()()
	state.x++
	end()
	end()
	state.x++
	const runs = runsOf(() => state.x)
	while (history.undo());
	expect(runs).toEqual([3, 2, 0])
})

test('ignore records nothing, and what it wrote outlasts an undo', () => {
	const state = reactive({ title: 'a', note: 'a', rows: [] })
	const history = undoHistory(state)
	atomic(() => Object.assign(state, { title: 'b', note: 'b' }).rows.push({ id: 1 }))
	const next = { title: 'server', note: 'b', rows: [{ id: 0 }, { id: 1 }] }
	expect(history.ignore(() => reconcile(state, next))).toBe(state)
	expect([history.undo(), history.canUndo]).toEqual([true, false])
	expect(toPlain(state)).toEqual({ title: 'server', note: 'a', rows: [{ id: 0 }] })
	history.redo()
	expect(toPlain(state)).toEqual(next)
})

test('restores the very same objects, under a view and after a reconcile', () => {
	const rows = reactive([1, 2, 3].map((id) => ({ id, open: true })))
	const before = [...rows]
	const open = live(rows).filter((row) => row.open)
	const runs = runsOf(() => open.value.map((row) => before.indexOf(row)))
	const history = undoHistory(rows)
	reconcile(rows, [
		{ id: 3, open: true },
		{ id: 4, open: true },
		{ id: 1, open: false },
	])
	history.undo()
	history.redo()
	expect(runs).toEqual([
		[0, 1, 2],
		[2, -1],
		[0, 1, 2],
		[2, -1],
	])
})

test.each([
	['in one batch', atomic],
	['write by write', (change) => change()],
])('restores a row that was removed, edited and put in elsewhere %s', (_, run) => {
	const make = () => ({ open: [{ meta: { done: false } }], closed: [] })
	const state = reactive(make())
	const history = undoHistory(state)
	run(() => {
		const row = state.open.pop()
		row.meta.done = true
		state.closed.push(row)
	})
	while (history.undo());
	expect(toPlain(state)).toEqual(make())
	while (history.redo());
	expect(state.closed[0].meta.done).toBe(true)
})

test('a later write to what was removed is no step, and stays', () => {
	const user = reactive({ name: 'a' })
	const state = reactive({ user })
	const history = undoHistory(state)
	state.user = null
	user.name = 'b'
	history.undo()
	expect([state.user === user, user.name, history.canUndo]).toEqual([true, 'b', false])
})

test('a transaction that fails leaves the history as it was', () => {
	const state = reactive({ n: 0 })
	const history = undoHistory(state)
	state.n = 1
	state.n = 2
	history.undo()
	const runs = runsOf(() => [history.canUndo, history.canRedo])
	for (const change of [() => state.n++, history.undo, history.redo, history.clear])
		expect(() => transaction(() => change().missing.n)).toThrow(TypeError)
	expect([runs.length, state.n, history.redo(), state.n]).toEqual([1, 1, true, 2])
})

test('keeps 100 steps, or as many as the limit', () => {
	const counts = [undefined, { limit: 2 }, { limit: 0 }, { limit: Infinity }].map((options) => {
		const state = reactive({ n: 0 })
		const history = undoHistory(state, options)
		while (state.n < 150) state.n++
		while (history.undo());
		return 150 - state.n
	})
	expect(counts).toEqual([100, 2, 0, 150])
})

test('ends with stop, or with the enclosing scope', () => {
	const state = reactive({ n: 0 })
	const histories = [undoHistory(state)]
	const stop = scope(() => histories.push(undoHistory(state)))
	state.n++
	histories[0].stop()
	stop()
	state.n++
	expect(histories.flatMap(({ canUndo, undo }) => [canUndo, undo()])).not.toContain(true)
})

test('steps past the limit, cleared or stopped hold nothing', async () => {
	const states = [0, 1, 2].map(() => reactive({ item: {}, n: 0 }))
	const refs = states.map((state) => new WeakRef(state.item))
	const histories = states.map((state) => undoHistory(state, { limit: 1 }))
	for (const state of states) state.item = null
	states[0].n++
	histories[1].clear()
	histories[2].stop()
	await collectGarbage()
	expect([refs.filter((ref) => ref.deref()), histories[0].canUndo]).toEqual([[], true])
})

test('refuses bad arguments', () => {
	expect(() => undoHistory({})).toThrow('undoHistory: expected reactive state')
	for (const limit of [-1, 1.5, NaN, '3'])
		expect(() => undoHistory(reactive({}), { limit })).toThrow('undoHistory: limit must be')
	expect(() => undoHistory(reactive({})).ignore()).toThrow('ignore: expected a function')
})

describe('a rollback', () => {
	function setUp() {
		const state = reactive({ a: 0, b: 0, list: [5], double: 0 })
		effect(() => void Object.assign(state, { double: state.a * 2 }))
		const history = undoHistory(state)
		state.b = 1
		const { rollback } = transaction(() => {
			state.a = 1
			state.list.pop()
		})
		return { state, history, rollback }
	}
	const START = { a: 0, b: 0, list: [5], double: 0 }

	test.each([
		['at once', ({ rollback }) => rollback()],
		['ignored', ({ history, rollback }) => history.ignore(rollback)],
		[
			'after undo and redo',
			({ history, rollback }) => history.undo() && history.redo() && rollback(),
		],
	])('%s is no step, and takes the step of its transaction away', (_, refuse) => {
		const made = setUp()
		const { state, history } = made
		refuse(made)
		expect(state).toEqual({ ...START, b: 1 })
		expect([history.undo(), history.canUndo]).toEqual([true, false])
		expect(state).toEqual(START)
	})

	test('keeps the later steps, and what they overwrote', () => {
		const { state, history, rollback } = setUp()
		state.a = 2
		rollback()
		transaction(() => state.b++).rollback()
		const seen = [state.a]
		while (history.undo()) seen.push(state.a)
		expect([seen, state]).toEqual([[2, 1, 0, 0], START])
	})

	test('of what is undone leaves nothing to redo', () => {
		const state = reactive({ a: 0 })
		const history = undoHistory(state)
		const { rollback } = transaction(() => state.a++)
		history.undo()
		rollback()
		expect([state.a, history.canUndo, history.canRedo]).toEqual([0, false, false])
	})

	test('of an undo or a redo lets it be tried again', () => {
		const state = reactive({ a: 0 })
		const history = undoHistory(state)
		const status = () => [state.a, history.canUndo, history.canRedo]
		state.a = 1
		transaction(history.undo).rollback()
		expect(status()).toEqual([1, true, false])
		history.undo()
		history.ignore(transaction(history.redo).rollback)
		expect(status()).toEqual([0, false, true])
		history.redo()
		expect(status()).toEqual([1, true, false])
	})

	test('inside a transaction that fails leaves the step', () => {
		const { state, history, rollback } = setUp()
		const failing = () => {
			rollback()
			throw new Error('on purpose')
		}
		expect(() => transaction(failing)).toThrow('on purpose')
		history.undo()
		expect(state).toEqual({ ...START, b: 1 })
	})
})
