export { batch, computed as derived, effect, signal } from '@preact/signals-core'
export const get = (node) => node.value
export const set = (node, value) => {
	node.value = value
}
export const stop = (handle) => handle()
