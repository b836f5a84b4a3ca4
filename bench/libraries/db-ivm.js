import { D2, filter, MultiSet, output, topKWithFractionalIndex } from '@tanstack/db-ivm'
import { byPriceDescending, nextOpen, PAGE_SIZE } from '../harness/board.js'

const insertion = (row) => [[row.id, row], 1]
const retraction = (row) => [[row.id, row], -1]

// db-ivm keeps its order in one array, so a load in any other order than that is quadratic.
const inOrder = (rows) => rows.toSorted((a, b) => byPriceDescending(a, b) || a.id - b.id)

/** db-ivm watches nothing: the rows stay in a plain array, and each change is sent by hand. */
export function board(initialRows, draw) {
	let rows = initialRows
	let total = 0
	let page = []
	let moveWindow
	const ranked = new Map()
	const graph = new D2()
	const input = graph.newInput()
	const open = input.pipe(filter(([, row]) => row.open))

	// Adding up the differences takes constant time; db-ivm's own `sum` rescans its group.
	open.pipe(
		output((changes) => {
			for (const [[, row], count] of changes.getInner()) total += row.price * count
		}),
	)
	open.pipe(
		topKWithFractionalIndex(byPriceDescending, {
			limit: PAGE_SIZE,
			setWindowFn(move) {
				moveWindow = move
			},
		}),
		output((changes) => {
			for (const [[, [row, rank]], count] of changes.getInner()) {
				if (count > 0) ranked.set(row, rank)
				else ranked.delete(row)
			}
			page = [...ranked.keys()].sort((a, b) => (ranked.get(a) < ranked.get(b) ? -1 : 1))
		}),
	)
	graph.finalize()

	function send(changes) {
		input.sendData(new MultiSet(changes))
		graph.run()
		draw(page, total)
	}
	send(inOrder(rows).map(insertion))

	return {
		size: () => rows.length,
		edit(from, price) {
			const index = nextOpen(rows, from)
			const old = rows[index]
			rows[index] = { ...old, price }
			send([retraction(old), insertion(rows[index])])
		},
		push(added) {
			rows.push(...added)
			send(added.map(insertion))
		},
		remove(index, count) {
			send(rows.splice(index, count).map(retraction))
		},
		replace(next) {
			const retractions = inOrder(rows).reverse().map(retraction)
			rows = next
			send(retractions)
			send(inOrder(rows).map(insertion))
		},
		turnTo(offset) {
			moveWindow({ offset, limit: PAGE_SIZE })
			send([])
		},
		stop() {},
	}
}
