import { outside } from '../reactive/internal'

/** What `console.log` is to show. Printing subscribes nobody, and gives an error as text. */
export function printable(kind: string, content: () => object): unknown {
	try {
		return outside(content)
	} catch (error) {
		return `${kind} <${error instanceof Error ? error.message : 'failed'}>`
	}
}

/** Node prints an array under the name of its class. */
export function labelled(items: readonly unknown[]): unknown[] {
	const { View } = { View: class extends Array {} }
	return Object.setPrototypeOf([...items], View.prototype)
}
