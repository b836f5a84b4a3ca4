import { autorun, computed, configure, observable, reaction, transaction } from 'mobx'
import { arrayBoard, openRows, topRows, totalPrice } from '../harness/board.js'
import { findRows, firstPage, INITIAL, totalsOf } from '../harness/table.js'

configure({ enforceActions: 'never' })

const SHALLOW = { deep: false }

export { autorun as effect, computed as derived, transaction as batch }
export const signal = (value) => observable.box(value, SHALLOW)
export const reactive = (value) => observable(value)
export const get = (node) => node.get()
export const set = (node, value) => node.set(value)
export const stop = (handle) => handle()

function visit(value) {
	if (typeof value !== 'object' || value === null) return
	if (Array.isArray(value)) value.forEach(visit)
	else for (const key of Object.keys(value)) visit(value[key])
}

/** MobX has no deep watch. A reaction that reads the tree is cheaper than the usual `toJS`. */
export const watchDeep = (state, callback) =>
	reaction(() => visit(state), callback, { equals: () => false })

/** `@observable accessor` fields, MobX's fastest classes, with the decorator applied by hand. */
export function pointFactory(_, captures) {
	class Point {
		constructor(x, y) {
			initX.call(this, x)
			initY.call(this, y)
			initLabel.call(this, '')
		}
		move(dx, dy) {
			this.x += dx
			this.y += dy
		}
	}
	const [initX, initY, initLabel] = ['x', 'y', 'label'].map((name) => {
		const { get, set, init } = observable({}, { kind: 'accessor', name })
		Object.defineProperty(Point.prototype, name, { get, set })
		return init
	})
	class CapturingPoint extends Point {
		reset = () => this.move(-this.x, -this.y)
	}
	const Chosen = captures ? CapturingPoint : Point
	return (x, y) => new Chosen(x, y)
}

export function board(rows, draw) {
	const state = observable({ rows })
	const open = computed(() => openRows(state.rows))
	const page = computed(() => topRows(open.get()))
	const total = computed(() => totalPrice(open.get()))
	return arrayBoard(
		state,
		autorun(() => draw(page.get(), total.get())),
	)
}

export function table(rows, shape, draw) {
	const [state, controls] = [observable(rows), observable({ ...INITIAL })]
	const found = computed(() => findRows(state, controls, shape))
	const page = computed(() => firstPage(found.get(), controls, shape))
	const totals = computed(() => totalsOf(found.get(), shape))
	return {
		set: (changes) => transaction(() => Object.assign(controls, changes)),
		stop: autorun(() => draw(page.get(), totals.get())),
	}
}
