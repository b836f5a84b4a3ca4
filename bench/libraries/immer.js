import { enablePatches, produceWithPatches, setAutoFreeze } from 'immer'

enablePatches()
// Freezing is no part of making a patch, and Immer is quicker without it.
setAutoFreeze(false)

export function patcher(data) {
	let state = data
	return (change) => {
		const [next, [{ path, value }]] = produceWithPatches(state, change)
		state = next
		return [Number(path[1]), value]
	}
}
