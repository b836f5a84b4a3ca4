import { atomic, derived, effect, live, reactive, signal, watch } from 'lurcher'
import * as array from 'lurcher/array'
import { arrayBoard, PAGE_SIZE } from '../harness/board.js'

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
	const page = open.sortBy((row) => row.price, 'desc').slice(0, PAGE_SIZE)
	const total = open.sum((row) => row.price)
	return arrayBoard(
		state,
		effect(() => draw(page.value, total.value)),
	)
}

export const helpers = { ...array }
