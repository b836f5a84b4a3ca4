import { computed, ReactiveEffect, reactive, shallowRef, watch } from '@vue/reactivity'
import { arrayBoard, openRows, topRows, totalPrice } from '../harness/board.js'
import { findRows, firstPage, INITIAL, totalsOf } from '../harness/table.js'

export { computed as derived, reactive, shallowRef as signal }
export const get = (node) => node.value
export const set = (node, value) => {
	node.value = value
}
export const stop = (handle) => handle.stop()
export const watchDeep = (state, callback) => watch(state, callback, { deep: true })
export const pointFactory = (Point) => (x, y) => reactive(new Point(x, y))

// Vue has no public batch, so its effects get a scheduler with a queue, as its components do.
const queue = []
let batching = false

function schedule() {
	if (!batching) this.runIfDirty()
	else if (!this.queued) {
		this.queued = true
		queue.push(this)
	}
}

export function effect(fn) {
	const handle = new ReactiveEffect(fn)
	handle.scheduler = schedule
	handle.queued = false
	handle.run()
	return handle
}

export function batch(fn) {
	batching = true
	try {
		fn()
	} finally {
		batching = false
		for (const handle of queue) {
			handle.queued = false
			handle.runIfDirty()
		}
		queue.length = 0
	}
}

export function board(rows, draw) {
	const state = reactive({ rows })
	const open = computed(() => openRows(state.rows))
	const page = computed(() => topRows(open.value))
	const total = computed(() => totalPrice(open.value))
	const handle = effect(() => draw(page.value, total.value))
	return arrayBoard(state, () => handle.stop())
}

export function table(rows, shape, draw) {
	const [state, controls] = [reactive(rows), reactive({ ...INITIAL })]
	const found = computed(() => findRows(state, controls, shape))
	const page = computed(() => firstPage(found.value, controls, shape))
	const totals = computed(() => totalsOf(found.value, shape))
	const handle = effect(() => draw(page.value, totals.value))
	return {
		set: (changes) => batch(() => Object.assign(controls, changes)),
		stop: () => handle.stop(),
	}
}
