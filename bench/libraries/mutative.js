import { create } from 'mutative'

export function patcher(data) {
	let state = data
	return (change) => {
		const [next, [{ path, value }]] = create(state, change, { enablePatches: true })
		state = next
		return [Number(path[1]), value]
	}
}
