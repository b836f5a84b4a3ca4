// No library: each change computes everything afresh on plain arrays.
import { times } from '../harness/data.js'
import { REGIONS, rebateOf } from '../harness/indexes.js'
import { findRows, firstPage, INITIAL, totalsOf } from '../harness/table.js'

export function table(rows, shape, draw) {
	const controls = { ...INITIAL }
	function set(changes) {
		Object.assign(controls, changes)
		const found = findRows(rows, controls, shape)
		draw(firstPage(found, controls, shape), totalsOf(found, shape))
	}
	set({})
	return { set, stop() {} }
}

function byRegion(sales) {
	const totals = times(REGIONS, () => 0)
	for (const sale of sales) totals[sale.region] += sale.amount
	return totals
}

export const salesUntil = (sales, _, draw) => (end) =>
	draw(byRegion(sales.filter((sale) => sale.time < end)))

export const salesOf = (sales, _, draw) => (stores) => {
	const wanted = new Set(stores)
	draw(byRegion(sales.filter((sale) => wanted.has(sale.store))))
}

export function joinedSales(sales, customers, draw) {
	function update() {
		const byId = new Map(customers.map((customer) => [customer.id, customer]))
		const joined = sales.map((sale) => ({ sale, customer: byId.get(sale.customerId) }))
		draw(
			joined.reduce((sum, { sale, customer }) => sum + rebateOf(sale.amount, customer.discount), 0),
		)
	}
	return {
		assign(index, customerId) {
			sales[index].customerId = customerId
			update()
		},
		discount(index, discount) {
			customers[index].discount = discount
			update()
		},
	}
}
