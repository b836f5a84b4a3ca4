import * as mutts from 'mutts'

Object.assign(mutts.reactiveOptions, mutts.prodPreset)

// mutts stops an effect whose stop function is collected, and warns about one with no name.
const running = new Set()
const namedEffect = mutts.effect`bench`

function keep(handle) {
	running.add(handle)
	return handle
}

export const { reactive, atom: batch } = mutts
export const effect = (fn) => keep(namedEffect(fn))
export const watchDeep = (state, callback) => keep(mutts.watch(state, callback, { deep: true }))

export function stop(handle) {
	running.delete(handle)
	handle()
}

export function pointFactory(Point) {
	const ReactivePoint = reactive(Point)
	return (x, y) => new ReactivePoint(x, y)
}
