import { createRandom, makeRows, withCommas } from '../harness/data.js'

const SIZES = [1000, 100_000]
const CHANGED_ROWS = 10
const PATCHERS = ['valtio', 'mutative', 'immer']

const nameFor = (what, size) => `${what}, ${withCommas(size)} rows`

function workload(what, size, against, targets, setup) {
	const name = nameFor(what, size)
	return {
		name,
		stage: name,
		against,
		...targets,
		inMean: false,
		checks: size > 1000 ? 3 : 20,
		skip: (library) => library !== 'lurcher' && !against.includes(library),
		setup: (library, scale) => setup(library, size * scale, createRandom()),
	}
}

const toPatch = (size) =>
	workload(
		'one edit to its patch',
		size,
		PATCHERS,
		{ limit: 1, aim: 0.5 },
		(library, count, random) => {
			const edit = library.patcher({ rows: makeRows(count) })
			return (turn) => {
				const index = random(count)
				return edit((state) => {
					state.rows[index].value = -turn
				})
			}
		},
	)

const toSnapshot = (size) =>
	workload(
		'one edit to its snapshot',
		size,
		['valtio'],
		{ limit: 0.05, aim: 0.01 },
		(library, count, random) => {
			const state = library.reactive({ rows: makeRows(count) })
			library.snapshot(state)
			return (turn) => {
				const index = random(count)
				state.rows[index].value = -turn
				return library.snapshot(state).rows[index]
			}
		},
	)

const undo = (size) =>
	workload('one edit and its undo', size, [], {}, (library, count, random) => {
		const state = library.reactive({ rows: makeRows(count) })
		const history = library.undoHistory(state)
		return (turn) => {
			const row = state.rows[random(count)]
			row.value = -turn
			history.undo()
			return row.value
		}
	})

const poll = (size) => ({
	...workload(
		`reconcile ${CHANGED_ROWS} changed`,
		size,
		['solid'],
		{ limit: 0.3, aim: 0.1 },
		(library, count, random) => {
			const server = makeRows(count)
			const { state, load } = library.reconciler({ rows: makeRows(count) })
			const replies = []
			let version = 0
			function reply() {
				let index
				for (let change = 0; change < CHANGED_ROWS; change++) {
					index = random(count)
					server[index].value = --version
				}
				return { index, data: JSON.parse(JSON.stringify({ rows: server })) }
			}
			return {
				prepare(steps) {
					while (replies.length < steps) replies.push(reply())
				},
				step() {
					const { index, data } = replies.shift()
					load(data)
					return state.rows[index].value
				},
			}
		},
	),
	longestBatch: Math.ceil(20_000 / size),
})

const growthOf = (what) => ({
	label: `${what}, at 100× the rows`,
	from: nameFor(what, SIZES[0]),
	to: nameFor(what, SIZES[1]),
	limit: 5,
})

export default {
	title: 'Changes',
	peers: [...PATCHERS, 'solid'],
	workloads: [toPatch, toSnapshot, undo, poll].flatMap((make) => SIZES.map(make)),
	growth: [growthOf('one edit to its patch'), growthOf('one edit and its undo')],
	skipNote: 'A peer runs the workloads that it is compared on.',
	note: 'The replies of a poll are parsed before the clock starts.',
	chart: {
		title: 'Changes: one edit to its patch in 100,000 rows',
		workload: nameFor('one edit to its patch', SIZES[1]),
	},
}
