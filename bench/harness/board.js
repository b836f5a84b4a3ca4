// The board of the views and memory suites: the 20 dearest open orders, and the total of all open.

export const PAGE_SIZE = 20
export const PRICES = 10_000_000

export const byPriceDescending = (a, b) => b.price - a.price
export const openRows = (rows) => rows.filter((row) => row.open)
export const totalPrice = (rows) => rows.reduce((total, row) => total + row.price, 0)

/** Reads each price once: comparing through proxies would take several times as long. */
export function topRows(rows) {
	const keyed = rows.map((row) => ({ row, price: row.price }))
	return keyed
		.sort(byPriceDescending)
		.slice(0, PAGE_SIZE)
		.map(({ row }) => row)
}

/** Returns a function that makes `count` new orders, about half of them open. */
export function orderMaker(random) {
	let id = 0
	return (count) =>
		Array.from({ length: count }, () => ({
			id: id++,
			price: random(PRICES),
			open: random(2) === 0,
		}))
}

/** Stands for the screen: `draw` reads all that it is given, and `shown` sums it up. */
export function createScreen() {
	const screen = {
		shown: 0,
		draw(page, total) {
			screen.shown = page.reduce((sum, row, index) => sum + row.price * (index + 1), total)
		},
	}
	return screen
}

/** Edits go to open orders: an edit to a closed one would cost most libraries nothing. */
export function nextOpen(rows, from) {
	let index = from
	while (!rows[index].open) index = (index + 1) % rows.length
	return index
}

/** The board's operations, for a library that notices plain writes to `state.rows`. */
export function arrayBoard(state, stop) {
	return {
		size: () => state.rows.length,
		edit(index, price) {
			const { rows } = state
			rows[nextOpen(rows, index)].price = price
		},
		push: (added) => state.rows.push(...added),
		remove: (index, count) => state.rows.splice(index, count),
		replace(rows) {
			state.rows = rows
		},
		stop,
	}
}
