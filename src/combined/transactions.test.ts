import { expect, test, vi } from 'vitest'
import { applyPatch, onPatch, reconcile, snapshot, transaction, undoHistory } from '../changes'
import { live } from '../live'
import { atomic, derived, effect, reactive, toPlain } from '../reactive'
import { runsOf } from '../testing/runs'

const makeRows = () => reactive([0, 1, 2].map((id) => ({ id, n: id })))

function fail(fn) {
	const failing = () => {
		fn()
		throw new Error('on purpose')
	}
	expect(() => transaction(failing)).toThrow('on purpose')
}

const rollBack = (fn) => transaction(fn).rollback()

function labelled(row) {
	const cell = reactive({})
	cell.label = `#${row.n}`
	return cell
}

function labelledByEffect(row) {
	const cell = reactive({})
	effect(() => void Object.assign(cell, { label: `#${row.n}` }))
	return cell
}

test.each([
	['a derived value', fail, (rows) => derived(() => rows.map(labelled))],
	['a derived value', rollBack, (rows) => derived(() => rows.map(labelled))],
	['a callback', fail, (rows) => live(rows).map(labelled)],
	['a callback', rollBack, (rows) => live(rows).map(labelled)],
	["a callback's effect", fail, (rows) => live(rows).map(labelledByEffect)],
])('what %s builds when a transaction reads it is not taken back (%#)', (_, undo, make) => {
	const cells = make(makeRows())
	undo(() => cells.value)
	expect(cells.value.map(({ label }) => label)).toEqual(['#0', '#1', '#2'])
})

test("a getter's write outlasts a failed transaction in a replica too", () => {
	const state = reactive({ n: 0, seen: -1 })
	const replica = {}
	onPatch(state, (patches) => applyPatch(replica, patches), { immediate: true })
	const noting = derived(() => Object.assign(state, { seen: state.n }))
	fail(() => {
		state.n = 1
		noting.value
	})
	expect([toPlain(state), replica]).toEqual(Array(2).fill({ n: 0, seen: 1 }))
})

test('a transaction inside a getter takes its own writes back', () => {
	const state = reactive({ n: 0 })
	derived(() => fail(() => state.n++)).value
	expect(state.n).toBe(0)
})

test('a rollback inside a batch leaves views, snapshots and a replica with the other writes', () => {
	const rows = makeRows()
	const replica = []
	onPatch(rows, (patches) => applyPatch(replica, patches), { immediate: true })
	const top = live(rows).sortBy((row) => row.n, 'desc')
	const orders = runsOf(() => top.value.map((row) => row.id).join())
	const shots = runsOf(() => snapshot(rows))
	atomic(() => {
		const { rollback } = transaction(() => {
			rows.shift()
			rows[0].n = 9
		})
		rows.push({ id: 3, n: 3 })
		expect(top.at(0).id).toBe(1)
		rollback()
	})
	expect(orders).toEqual(['2,1,0', '3,2,1,0'])
	expect(replica).toEqual([0, 1, 2, 3].map((id) => ({ id, n: id })))
	expect(shots.slice(1)).toEqual([replica])
})

test('undo and redo of a reconcile re-run a callback for the changed row alone', () => {
	const rows = reactive(Array.from({ length: 200 }, (_, id) => ({ id, n: id })))
	const copy = vi.fn((row) => ({ ...row }))
	const copies = live(rows).map(copy)
	const runs = runsOf(() => copies.value)
	const history = undoHistory(rows)
	const next = toPlain(rows).reverse()
	next[0].n = -1
	copy.mockClear()
	reconcile(rows, next)
	history.undo()
	history.redo()
	expect(copy.mock.results.map(({ value }) => value.n)).toEqual([-1, 199, -1])
	expect(runs.slice(1)).toEqual([next, runs[0], next])
})

test.each([
	['a list', (rows) => rows, (list) => list.splice(1, 1)],
	['a Set', (rows) => new Set(rows), (set) => set.delete([...set][1])],
])('a row that a poll has brought back to %s is not put back twice', (_, collect, remove) => {
	const reply = () => collect([0, 1, 2].map((key) => ({ key })))
	const rows = reactive(reply())
	const keys = live(rows)
		.map((row) => row.key)
		.sort()
	const history = undoHistory(rows)
	const poll = () => history.ignore(() => reconcile(rows, reply(), { key: 'key' }))
	const { rollback } = transaction(() => remove(rows))
	poll()
	rollback()
	expect(keys.value).toEqual([0, 1, 2])
	remove(rows)
	poll()
	history.undo()
	expect(keys.value).toEqual([0, 1, 2])
})

test('rows with equal keys all come back when a removal and a later poll are undone', () => {
	const rows = reactive([])
	const history = undoHistory(rows)
	reconcile(rows, [{ id: 1 }, { id: 1 }])
	const before = [...rows]
	rows.shift()
	reconcile(rows, [{ id: 1 }, { id: 1 }, { id: 2 }])
	history.undo()
	history.undo()
	expect(rows.map((row) => before.indexOf(row))).toEqual([0, 1])
})
