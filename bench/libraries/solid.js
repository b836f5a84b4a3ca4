import { createStore, reconcile } from 'solid-js/store'
import { isServer } from 'solid-js/web'

if (isServer) throw new Error('Solid needs --conditions=browser: its server build is not reactive')

export function reconciler(data) {
	const [state, setState] = createStore(data)
	return { state, load: (next) => setState(reconcile(next)) }
}
