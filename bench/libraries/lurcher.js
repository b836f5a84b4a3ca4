import { atomic, derived, effect, live, reactive, signal, watch } from 'lurcher'
import * as array from 'lurcher/array'
import { arrayBoard, PAGE_SIZE } from '../harness/board.js'
import { times } from '../harness/data.js'
import { REGIONS, rebateOf } from '../harness/indexes.js'
import { INITIAL } from '../harness/table.js'

export * from './lurcher-changes.js'
export { atomic as batch, derived, effect, reactive, signal }
export const get = (node) => node.value
export const set = (node, value) => {
	node.value = value
}
export const stop = (handle) => handle()
export const watchDeep = (state, callback) => watch(state, callback, { deep: true })

export function pointFactory(Point) {
	const ReactivePoint = reactive(Point)
	return (x, y) => new ReactivePoint(x, y)
}

export function board(rows, draw) {
	const state = reactive({ rows })
	const open = live(() => state.rows).filter((row) => row.open)
	const offset = signal(0)
	const page = open
		.sortBy((row) => row.price, 'desc')
		.slice(
			() => offset.value,
			() => offset.value + PAGE_SIZE,
		)
	const total = open.sum((row) => row.price)
	return {
		...arrayBoard(
			state,
			effect(() => draw(page.value, total.value)),
		),
		turnTo: (index) => set(offset, index),
	}
}

export function table(rows, shape, draw) {
	const controls = reactive({ ...INITIAL })
	const matches = live(reactive(rows)).filter(shape.matcher(controls))
	const found = shape.present ? matches.map(shape.present) : matches
	const page = found.sortBy(shape.keyOf(controls), () => controls.order).slice(0, PAGE_SIZE)
	const totals = shape.teamOf
		? live(found.groupBy(shape.teamOf)).map((group) => group.sum(shape.pointsOf))
		: [found.sum(shape.pointsOf)]
	return {
		set: (changes) => atomic(() => Object.assign(controls, changes)),
		stop: effect(() => draw(page.value, Array.from(totals, get))),
	}
}

function regionTotals(sales, initial, draw, choose) {
	const parameter = signal(initial)
	const regions = choose(live(reactive(sales)), () => parameter.value).groupBy(
		(sale) => sale.region,
	)
	const totals = times(REGIONS, (region) => regions.get(region).sum((sale) => sale.amount))
	effect(() => draw(totals.map(get)))
	return (value) => set(parameter, value)
}

export const salesUntil = (sales, initial, draw) =>
	regionTotals(sales, initial, draw, (view, end) => view.between((sale) => sale.time, 0, end))

export const salesOf = (sales, initial, draw) =>
	regionTotals(sales, initial, draw, (view, stores) => view.whereIn((sale) => sale.store, stores))

export function joinedSales(saleRows, customerRows, draw) {
	const [sales, customers] = [reactive(saleRows), reactive(customerRows)]
	const byId = live(customers).keyBy((customer) => customer.id)
	const total = live(sales)
		.map((sale) => ({ sale, customer: byId.get(sale.customerId) }))
		.sum(({ sale, customer }) => rebateOf(sale.amount, customer.discount))
	effect(() => draw(total.value))
	return {
		assign(index, customerId) {
			sales[index].customerId = customerId
		},
		discount(index, discount) {
			customers[index].discount = discount
		},
	}
}

export const helpers = { ...array }
