// More workloads for soak.js. Each sets up what lives throughout, and returns its steps.
import {
	applyPatch,
	effect,
	live,
	onPatch,
	reactive,
	reconcile,
	resource,
	scope,
	signal,
	snapshot,
	transaction,
	undoHistory,
} from 'lurcher'
import { trace } from 'lurcher/debug'

const SIZE = 8
const REFUSAL = new Error('refused')

const ignore = () => {}
const idOf = (row) => row.id
const newRow = (id) => ({ id, n: id % 5, tags: [id] })
const newRows = (first) => Array.from({ length: SIZE }, (_, offset) => newRow(first + offset))

function check(isRight, what) {
	if (!isRight) throw new Error(`Wrong: ${what}`)
}

/** Rows whose ids never return, under watched views and one that is never read again. */
function table() {
	const rows = reactive(newRows(-SIZE))
	const all = live(rows)
	const page = all
		.filter((row) => row.n > 0)
		.sortBy((row) => row.n)
		.slice(0, 3)
	const total = all.sum((row) => row.n)
	effect(() => [page.value, total.value])
	const idle = all.map(idOf)
	void idle.length
	function rotate(round) {
		rows.push(newRow(round))
		rows.shift()
		check(all.at(-1).id === round, 'the last row')
	}
	const edit = (round) => rows[round % SIZE].n++
	return { rows, all, idle, rotate, edit }
}

function polls() {
	const { rows, all } = table()
	return [
		(round) => {
			const next = newRows(round)
			next[round % SIZE].n = round
			reconcile(rows, round % 3 ? next : next.reverse())
			check(all.length === SIZE, 'the number of rows')
		},
	]
}

function patches() {
	const { rows, rotate, edit } = table()
	const replica = reactive([])
	onPatch(rows, (sent) => applyPatch(replica, sent), { immediate: true })
	function listenBriefly(round) {
		const stop = onPatch(rows, ignore)
		edit(round)
		stop()
		check(replica[round % SIZE].n === rows[round % SIZE].n, 'the replica')
	}
	return [rotate, edit, listenBriefly]
}

function snapshots() {
	const { rows, all, rotate, edit } = table()
	const lasting = reactive({ n: 0 })
	const state = reactive({ rows, all, lasting })
	effect(() => snapshot(state))
	// What lives on must not keep the holders that it was once in.
	const dropHolder = () => check(snapshot(reactive([lasting]))[0] === snapshot(lasting), 'sharing')
	// Dead holders are found only after a full collection, and those are far between in so small a heap.
	const collect = (round) => round % 1000 < 4 && gc()
	return [rotate, edit, dropHolder, collect]
}

function undo() {
	const { rows, rotate, edit } = table()
	const history = undoHistory(rows, { limit: 20 })
	effect(() => [history.canUndo, history.canRedo])
	function grouped(round) {
		const end = history.group()
		rotate(round)
		end()
	}
	function recordBriefly(round) {
		const { stop } = undoHistory(rows)
		grouped(round)
		stop()
	}
	const ignored = (round) => history.ignore(() => rotate(round))
	return [grouped, edit, history.undo, history.undo, history.redo, ignored, recordBriefly]
}

function transactions() {
	const { rows, rotate } = table()
	onPatch(rows, ignore)
	undoHistory(rows, { limit: 20 })
	const kept = (round) => transaction(() => rotate(round))
	function failed(round) {
		try {
			transaction(() => {
				kept(round)
				throw REFUSAL
			})
		} catch (error) {
			check(error === REFUSAL && rows.at(-1).id !== round, 'the failed transaction')
		}
	}
	function refusedInOrder() {
		const [row] = rows
		const { n } = row
		for (const { rollback } of [1, 2].map(() => transaction(() => row.n++))) rollback()
		check(row.n === n, 'the refused edits')
	}
	return [kept, (round) => kept(round).rollback(), failed, refusedInOrder]
}

function resources() {
	const { all, rotate } = table()
	const query = signal(0)
	const load = async (id) => ({ id })
	const lasting = resource(() => query.value, load)
	const details = all.map((row) => resource(() => row.id, load))
	effect(() => [lasting.value, details.value.map(({ loading }) => loading)])
	const search = (round) => Object.assign(query, { value: round })
	const dropped = () => resource(() => query.value, load).value
	const scoped = () => scope(dropped)()
	return [rotate, search, lasting.reload, dropped, scoped]
}

function indexes() {
	const { all, rotate } = table()
	const latest = signal(0)
	const byId = all.keyBy(idOf)
	const byPair = all.groupBy((row) => [row.id, row.n])
	const chosen = all.whereIn(
		(row) => new Date(row.id),
		() => [new Date(latest.value)],
	)
	const recent = all.between(idOf, () => latest.value - 2)
	const joined = all.map((row) => byId.get(row.id - 1))
	effect(() => byPair.get([latest.value, latest.value % 5])?.value)
	effect(() => [byId.get(latest.value), chosen.length, recent.length, joined.length])
	return [
		(round) => {
			latest.value = round
			rotate(round)
			check(chosen.at(0) === byId.get(round), 'the chosen row')
		},
	]
}

function traced(isLasting) {
	const { rows, rotate, edit } = table()
	// Each write reaches this effect, and none makes it run.
	const steady = live(rows).some((row) => row.n >= 0)
	effect(() => steady.value)
	if (isLasting) trace(ignore)
	return [rotate, edit].map((step) => (round) => {
		const stop = trace(ignore)
		step(round)
		stop()
	})
}

export const FEATURES = {
	polls,
	patches,
	snapshots,
	undo,
	transactions,
	resources,
	indexes,
	'brief traces': () => traced(false),
	'one long trace': () => traced(true),
}
