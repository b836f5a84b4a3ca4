import { onPatch, reactive, reconcile } from 'lurcher'

export { snapshot, undoHistory } from 'lurcher'

export function patcher(data) {
	const state = reactive(data)
	let latest
	onPatch(state, (patches) => {
		latest = patches[0]
	})
	return (change) => {
		change(state)
		return [latest.path[1], latest.value]
	}
}

export function reconciler(data) {
	const state = reactive(data)
	return { state, load: (next) => reconcile(state, next) }
}
