import { endBatch, startBatch } from 'alien-signals'

export { computed as derived, effect, signal } from 'alien-signals'
export const get = (node) => node()
export const set = (node, value) => node(value)
export const stop = (handle) => handle()

export function batch(fn) {
	startBatch()
	try {
		fn()
	} finally {
		endBatch()
	}
}
