import { proxy, snapshot, subscribe, unstable_enableOp } from 'valtio/vanilla'

export { proxy as reactive, snapshot }

export function patcher(data) {
	unstable_enableOp(true)
	const state = proxy(data)
	let latest
	const listener = (operations) => {
		latest = operations[0]
	}
	subscribe(state, listener, true)
	return (change) => {
		change(state)
		const [, path, value] = latest
		return [Number(path[1]), value]
	}
}
