import { deepStrictEqual, ok, throws } from 'node:assert'
import { test } from 'vitest'
import { applyPatch, onPatch, reconcile, snapshot, transaction, undoHistory } from '../changes'
import { trace } from '../debug'
import { live } from '../live'
import { atomic, effect, reactive, scope, toPlain, watch } from '../reactive'
import { seeded } from '../testing/seeded'

const TEAMS = ['a', 'b', 'c']
const FAILURE = new Error('on purpose')

const sum = (numbers) => numbers.reduce((total, n) => total + n, 0)
const ids = (rows) => [...rows].map((row) => row.id)
const isOpen = (row) => row.open
const scoreOf = (row) => row.score
const teamOf = (row) => row.team
const tagsOf = (row) => [...row.tags]
const label = (row) => `${row.id}:${row.meta.note}:${row.due.getTime()}`
const byScore = (order) => (a, b) => (order === 'asc' ? a.score - b.score : b.score - a.score)

function grouped(rows, key) {
	const groups = new Map()
	for (const row of rows) groups.set(key(row), [...(groups.get(key(row)) ?? []), row])
	return [...groups]
}

/** Each pairs a reader of new views with the same expression on plain data. */
function readersOf(state) {
	const rows = live(() => state.rows)
	const open = rows.filter(isOpen)
	const sorted = open.sortBy(scoreOf, () => state.ui.order)
	const page = sorted.slice(1, 5).map(label)
	const groups = rows.groupBy(teamOf)
	const last = rows.keyBy(scoreOf)
	const chosen = rows.whereIn(teamOf, () => state.ui.teams)
	const ranged = chosen.between(scoreOf, () => state.ui.least, 8)
	const total = ranged.sum(scoreOf)
	const tags = rows.flatMap(tagsOf).unique()
	const owners = live(() => state.owners).keyBy(teamOf)
	const joined = rows.map((row) => owners.get(row.team)?.id)
	const plainSorted = ({ rows, ui }) => rows.filter(isOpen).sort(byScore(ui.order))
	const plainChosen = ({ rows, ui }) => rows.filter((row) => ui.teams.has(row.team))
	const plainRanged = (data) =>
		plainChosen(data).filter(({ score }) => score >= data.ui.least && score < 8)
	return [
		[() => ids(open), (data) => ids(data.rows.filter(isOpen))],
		[() => ids(sorted), (data) => ids(plainSorted(data))],
		[() => page.value, (data) => plainSorted(data).slice(1, 5).map(label)],
		[
			() => [...groups].map(([team, group]) => [team, group.length, ids(group)]),
			(data) => grouped(data.rows, teamOf).map(([team, all]) => [team, all.length, ids(all)]),
		],
		[() => last.get(3)?.id, (data) => data.rows.findLast((row) => row.score === 3)?.id],
		[() => ids(chosen), (data) => ids(plainChosen(data))],
		[() => ids(ranged), (data) => ids(plainRanged(data))],
		[() => total.value, (data) => sum(plainRanged(data).map(scoreOf))],
		[() => tags.value, (data) => [...new Set(data.rows.flatMap(tagsOf))]],
		[
			() => joined.value,
			(data) =>
				data.rows.map((row) => [...data.owners.values()].findLast((o) => o.team === row.team)?.id),
		],
		[() => snapshot(sorted), plainSorted],
		[() => snapshot(groups), (data) => new Map(grouped(data.rows, teamOf))],
	]
}

function makeWorld(random, size) {
	const { below, pick } = random
	let nextId = 0
	const newRow = () => ({
		id: nextId++,
		team: pick(TEAMS),
		score: below(10),
		open: below(3) > 0,
		due: new Date(below(3)),
		tags: Array.from({ length: below(3) }, () => below(5)),
		meta: { note: below(4) },
	})
	const newRows = (count) => Array.from({ length: count }, newRow)
	const onRow = (edit) => (data) => data.rows.length && edit(pick(data.rows), data)
	/** These suit the state and a plain copy alike. */
	const edits = [
		onRow((row) => Object.assign(row, { score: below(10) })),
		onRow((row) => Object.assign(row, { team: pick(TEAMS), open: !row.open })),
		onRow((row) => Object.assign(row, { due: new Date(below(3)), meta: { note: below(4) } })),
		onRow((row) => row.meta.note++),
		onRow((row) => (below(2) ? row.tags.push(below(5)) : row.tags.shift())),
		onRow((row) => ('extra' in row ? delete row.extra : Object.assign(row, { extra: [1] }))),
		onRow((row, { rows }) => {
			rows.splice(rows.indexOf(row), 1)
			row.score = below(10)
			rows.splice(below(rows.length + 1), 0, row)
		}),
		({ rows }) => rows.splice(below(rows.length + 1), below(3), ...newRows(below(4))),
		({ rows }) => rows.push(newRow()),
		({ rows }) => rows.shift(),
		({ rows }) => (below(2) ? rows.reverse() : rows.sort(byScore('asc'))),
		(data) => Object.assign(data, { rows: data.rows.filter(() => below(12)) }),
		({ ui }) => Object.assign(ui, { order: pick(['asc', 'desc']), least: below(6) }),
		({ ui }) => ui.teams[pick(['add', 'add', 'delete'])](pick(TEAMS)),
		({ owners }) => (below(3) ? owners.set(below(4), newRow()) : owners.delete(below(4))),
	]
	const ui = { order: 'asc', least: 2, teams: new Set(TEAMS) }
	const state = reactive({ rows: newRows(size), owners: new Map(), ui })
	function editSome(data) {
		for (let count = below(4); count >= 0; count--) pick(edits)(data)
		return data
	}
	return { state, editSome, newRow }
}

function run(seed, size, steps) {
	const random = seeded(seed)
	const { below, pick } = random
	const { state, editSome, newRow } = makeWorld(random, size)
	const now = () => toPlain(state)
	const expectState = (data) => deepStrictEqual(now(), data)

	const replica = reactive(now())
	onPatch(state, (patches) => applyPatch(replica, structuredClone(patches)))
	const history = undoHistory(state, { limit: Infinity })
	const watched = [...readersOf(state), ...readersOf(replica)].map(([read, plain]) => {
		const reader = { seen: undefined, plain }
		effect(() => void Object.assign(reader, { seen: read() }))
		return reader
	})
	const unwatched = readersOf(state)
	let shot = null
	let heard = now()
	effect(() => {
		shot = snapshot(state)
	})
	const hear = () => {
		heard = now()
	}
	watch(state, hear, { deep: true })

	function peek() {
		const [read, plain] = pick(unwatched)
		deepStrictEqual(read(), plain(now()))
		if (!below(3)) deepStrictEqual(snapshot(state), now())
	}
	function poll() {
		const next = editSome(structuredClone(snapshot(state)))
		const before = new Map(state.rows.map((row) => [row.id, row]))
		reconcile(state, next)
		expectState(next)
		ok(state.rows.every((row) => (before.get(row.id) ?? row) === row))
	}
	function receive() {
		const at = below(state.rows.length + 1)
		const moved = state.rows[0]
		const patches = [
			{ op: 'add', path: ['rows', at], value: newRow() },
			{ op: 'replace', path: `/rows/${below(at + 1)}/score`, value: below(10) },
			{ op: 'add', path: `/rows/${below(at + 1)}/tags/-`, value: below(5) },
			{ op: 'move', from: '/rows/0', path: '/rows/-' },
			{ op: 'copy', from: ['rows', at], path: ['owners', below(4)] },
		]
		const refused = [...patches, { op: 'test', path: '/ui/order', value: 'none' }]
		if (!below(3)) expectRestored(() => throws(() => applyPatch(state, refused), /patch 5/))
		const expected = applyPatch(now(), patches)
		applyPatch(state, patches)
		expectState(expected)
		ok(at === 0 || state.rows.at(-1) === moved)
	}
	function expectRestored(attempt) {
		const [before, rows] = [now(), [...state.rows]]
		attempt()
		expectState(before)
		ok(state.rows.every((row, index) => row === rows[index]))
	}
	function fail(depth) {
		const failing = () => {
			change(depth + 1)
			peek()
			throw FAILURE
		}
		expectRestored(() => throws(() => transaction(failing), FAILURE))
	}
	function change(depth) {
		const nested = () => {
			change(depth + 1)
			peek()
			change(depth + 1)
		}
		const simple = [() => editSome(state), () => editSome(state), poll, receive]
		const compound = [
			() => transaction(nested),
			() => fail(depth),
			() => expectRestored(() => transaction(nested).rollback()),
		]
		pick(depth < 2 ? [...simple, ...compound] : simple)()
	}

	const [past, future] = [[], []]
	function travel(step, from, to) {
		const before = now()
		deepStrictEqual(step(), from.length > 0)
		if (!from.length) return
		to.push(before)
		expectState(from.pop())
	}
	/** An edit, an undo or a redo that is rolled back later leaves the steps as they were. */
	function refuse() {
		const edit = () => {
			change(1)
			state.ui.isPending = true
			future.length = 0
		}
		expectRestored(() => transaction(pick([edit, history.undo, history.redo])).rollback())
	}
	for (let step = 0; step < steps; step++) {
		const choice = below(10)
		if (choice < 2) travel(history.undo, past, future)
		else if (choice < 3) travel(history.redo, future, past)
		else if (choice < 4) fail(0)
		else if (choice < 5) refuse()
		else {
			const before = now()
			const act = () => {
				change(0)
				// So that every turn is a step.
				state.ui.turn = step
			}
			if (below(2)) atomic(act)
			else {
				const end = history.group()
				act()
				end()
			}
			past.push(before)
			future.length = 0
		}
		const data = now()
		for (const copy of [toPlain(replica), shot, heard]) deepStrictEqual(copy, data)
		for (const { seen, plain } of watched) deepStrictEqual(seen, plain(data))
		deepStrictEqual([history.canUndo, history.canRedo], [past.length > 0, future.length > 0])
		peek()
	}
	while (past.length) travel(history.undo, past, future)
	while (future.length) travel(history.redo, future, past)
}

test.each([
	['short lists', 6, 5],
	['long lists', 80, 1],
])('views, snapshots and a replica follow any mix of changes to %s', (_, size, seeds) => {
	for (let seed = 0; seed < seeds; seed++) {
		const stopTrace = seed % 4 === 1 ? trace(() => {}) : undefined
		try {
			scope(() => run(seed, size, 50))()
		} catch (cause) {
			throw new Error(`Seed ${seed}`, { cause })
		} finally {
			stopTrace?.()
		}
	}
})
