import { withCommas } from '../harness/data.js'
import { INITIAL, SHAPES } from '../harness/table.js'

const RECOMPUTING = ['vue', 'mobx']
const MOST_BYTES = 300

/** Each is a change of the controls, from the first state to the second. */
const ACTIONS = {
	'keystroke, most rows stay': [{}, { search: 'r' }],
	'keystroke, few stay': [{ search: 'e' }, { search: 'ew login' }],
	'clear the search': [{ search: 'ew login' }, {}],
	'switch a filter': [{ status: 'open' }, { status: 'done' }],
	'sort by a number': [{ key: 'due' }, {}],
	'sort by a string': [{}, { key: 'title' }],
	'sort by a Date': [{}, { key: 'due' }],
	'turn the direction': [{}, { order: 'asc' }],
}
const CHIEF_ACTIONS = ['keystroke, most rows stay', 'switch a filter', 'sort by a Date']

function openTable(library, rows, shape) {
	const screen = { shown: undefined }
	const table = library.table(rows, shape, (page, totals) => {
		screen.shown = [page.map((row) => row.id), totals]
	})
	return { table, screen }
}

function workloadsFor(shapeName, size, actions) {
	const shape = SHAPES[shapeName]
	const isFlat = shapeName === 'flat'
	const named = (action) => `${isFlat ? '' : `${shapeName}: `}${action}, ${withCommas(size)} rows`
	const stage = `${shapeName} ${size}`
	const common = { checks: 1, longestBatch: 1, warmUpMs: 200, inMean: isFlat, secondLimit: 0.5 }

	const firstLoad = {
		...common,
		name: named('first load'),
		stage: `load ${stage}`,
		setup(library, scale) {
			let opened
			let rows
			return {
				prepare() {
					opened?.table.stop()
					opened = undefined
					rows = shape.makeRows(size * scale)
				},
				step() {
					opened = openTable(library, rows, shape)
					return opened.screen.shown
				},
			}
		},
	}

	const change = (action) => ({
		...common,
		name: named(action),
		stage,
		setup(library, scale, shared) {
			shared.opened ??= openTable(library, shape.makeRows(size * scale), shape)
			const { table, screen } = shared.opened
			const [from, to] = ACTIONS[action].map((controls) => ({ ...INITIAL, ...controls }))
			return {
				prepare: () => table.set(from),
				step() {
					table.set(to)
					return screen.shown
				},
			}
		},
	})

	const heap = {
		name: named('heap per row'),
		stage: `heap ${stage}`,
		heapPer: size,
		checks: 1,
		inMean: false,
		against: [],
		most: isFlat ? MOST_BYTES : undefined,
		data: (scale) => shape.makeRows(size * scale),
		setup(library, _scale, shared) {
			const opened = openTable(library, shared.data, shape)
			// Each kind of key has been sorted by, and every row passes the filter.
			for (const key of ['title', 'due']) opened.table.set({ key })
			return () => opened.screen.shown
		},
	}

	return [firstLoad, ...actions.map(change), heap]
}

export default {
	title: 'Table',
	peers: ['plain', ...RECOMPUTING],
	against: ['plain'],
	second: { title: 'To Vue, MobX', against: RECOMPUTING },
	workloads: [
		...[10_000, 100_000].flatMap((size) => workloadsFor('flat', size, Object.keys(ACTIONS))),
		...['nested', 'map', 'groupBy'].flatMap((shape) => workloadsFor(shape, 100_000, CHIEF_ACTIONS)),
	],
	mean: { label: 'geometric mean of the flat rows', limit: 1.5, aim: 0.7 },
	note:
		'The table is filter, sort, first 20 and a total. Its rows have strings and Dates, and its ' +
		'callbacks read three shared controls. The first ratio is to plain arrays that filter, sum and ' +
		'sort afresh, and the second to the better of Vue and MobX. Heap is what is held above the plain data.',
	chart: {
		title: 'A keystroke in 100,000 rows',
		workload: 'keystroke, most rows stay, 100,000 rows',
	},
}
