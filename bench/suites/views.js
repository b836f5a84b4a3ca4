import { createScreen, orderMaker, PRICES } from '../harness/board.js'
import { createRandom, withCommas } from '../harness/data.js'

const MOST_ROWS = 1_000_000
const RECOMPUTING = ['vue', 'mobx']

const nameFor = (action, size) => `${action}, ${withCommas(size)} rows`

export function createBoard(library, count) {
	const random = createRandom()
	const makeOrders = orderMaker(random)
	const screen = createScreen()
	const board = library.board(makeOrders(count), screen.draw)
	return { board, screen, random, makeOrders, count }
}

/** Single changes. They share a board, which is brought back to its size between batches. */
function changes(size) {
	function open(library, scale, shared) {
		shared.board ??= createBoard(library, size * scale)
		const { board, makeOrders, count } = shared.board
		function restoreSize() {
			const excess = board.size() - count
			if (excess > 0) board.remove(count, excess)
			if (excess < 0) board.push(makeOrders(-excess))
		}
		return { ...shared.board, restoreSize }
	}
	const common = { stage: `changes ${size}`, checks: size === 100_000 ? 2 : 10, warmUpMs: 300 }
	return [
		{
			...common,
			name: nameFor('heap per row', size),
			heapPer: size,
			against: RECOMPUTING,
			setup(library, scale, shared) {
				const { screen } = open(library, scale, shared)
				return () => screen.shown
			},
		},
		{
			...common,
			name: nameFor('edit', size),
			limit: 0.5,
			inMean: true,
			setup(library, scale, shared) {
				const { board, screen, random } = open(library, scale, shared)
				return () => {
					board.edit(random(board.size()), random(PRICES))
					return screen.shown
				}
			},
		},
		{
			...common,
			name: nameFor('push', size),
			longestBatch: 200,
			setup(library, scale, shared) {
				const { board, screen, makeOrders, restoreSize } = open(library, scale, shared)
				let waiting = []
				return {
					prepare(steps) {
						restoreSize()
						waiting = makeOrders(steps).map((order) => [order])
					},
					step() {
						board.push(waiting.pop())
						return screen.shown
					},
				}
			},
		},
		{
			...common,
			name: nameFor('remove', size),
			longestBatch: 200,
			setup(library, scale, shared) {
				const { board, screen, random, restoreSize } = open(library, scale, shared)
				return {
					prepare: restoreSize,
					step() {
						board.remove(random(board.size()), 1)
						return screen.shown
					},
				}
			},
		},
	]
}

/** Work on every row. Making the plain rows is not timed. */
function loads(size) {
	const common = { checks: 1, longestBatch: 1 }
	return [
		{
			...common,
			name: nameFor('first read', size),
			stage: `first read ${size}`,
			against: ['vue'],
			limit: 1,
			setup(library, scale) {
				const makeOrders = orderMaker(createRandom())
				const screen = createScreen()
				let board
				let orders
				return {
					prepare() {
						board?.stop()
						board = undefined
						orders = makeOrders(size * scale)
					},
					step() {
						board = library.board(orders, screen.draw)
						return screen.shown
					},
				}
			},
		},
		{
			...common,
			name: nameFor('bulk replace', size),
			stage: `bulk replace ${size}`,
			setup(library, scale) {
				const { board, screen, makeOrders, count } = createBoard(library, size * scale)
				let orders
				return {
					prepare() {
						orders = makeOrders(count)
					},
					step() {
						board.replace(orders)
						return screen.shown
					},
				}
			},
		},
	]
}

/** One small step, each time straight after all the rows were replaced. Its caches are cold. */
function afterBulk(size) {
	const actions = {
		'edit, push and remove after a bulk change'({ board, random, count }, added) {
			board.edit(random(count), random(PRICES))
			board.push(added)
			board.remove(random(count), 1)
		},
		'jump to the middle after a bulk change': ({ board, count }) => board.turnTo(count / 4),
	}
	return Object.entries(actions).map(([action, act]) => ({
		name: nameFor(action, size),
		stage: nameFor(action, size),
		checks: 1,
		longestBatch: 1,
		limit: 0.5,
		skip: (library) => RECOMPUTING.includes(library),
		setup(library, scale) {
			const opened = createBoard(library, size * scale)
			let added
			return {
				prepare() {
					opened.board.turnTo(0)
					opened.board.replace(opened.makeOrders(opened.count))
					added = opened.makeOrders(1)
				},
				step() {
					act(opened, added)
					return opened.screen.shown
				},
			}
		},
	}))
}

function pageJumps(size) {
	return {
		name: nameFor('jump to any page', size),
		stage: `jumps ${size}`,
		checks: 2,
		warmUpMs: 300,
		limit: 0.5,
		skip: (library) => RECOMPUTING.includes(library),
		setup(library, scale) {
			const { board, screen, random, count } = createBoard(library, size * scale)
			return () => {
				board.turnTo(random(count * 0.45))
				return screen.shown
			}
		},
	}
}

function workloadsAt(size) {
	const skip = (library, scale) =>
		RECOMPUTING.includes(library) ? size * scale >= MOST_ROWS : size * scale > MOST_ROWS
	const paging = size < MOST_ROWS ? [...afterBulk(size), pageJumps(size)] : []
	return [...changes(size), ...paging, ...loads(size)].map((workload) => ({
		against: ['db-ivm'],
		inMean: false,
		skip,
		...workload,
	}))
}

export default {
	title: 'Views',
	peers: ['db-ivm', ...RECOMPUTING],
	workloads: [10_000, 100_000, MOST_ROWS].flatMap(workloadsAt),
	mean: { label: 'geometric mean of the edits', limit: 0.5, aim: 0.1 },
	growth: { from: nameFor('edit', 10_000), to: nameFor('edit', MOST_ROWS), limit: 5 },
	note:
		'The board is filter, sort, top 20 and a total. Ratios are to db-ivm, which is told each ' +
		'change by hand; those of first reads are to Vue, and of heap to the better of Vue and MobX.',
	skipNote:
		'Vue and MobX compute all afresh at each step, so they sit out the paging and the largest size.',
	chart: { title: 'Live views: one edit in 100,000 rows', workload: nameFor('edit', 100_000) },
}
