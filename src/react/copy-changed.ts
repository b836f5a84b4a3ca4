// React skips what it has seen before, so each of these gives its input back if no part differs.

import { same } from '../shared/same'

export type Props = Readonly<Record<string, unknown>>

export function mapItems(
	items: readonly unknown[],
	convert: (item: unknown) => unknown,
): readonly unknown[] {
	let copy: unknown[] | undefined
	for (let index = 0; index < items.length; index++) {
		const item = convert(items[index])
		if (same(item, items[index])) continue
		copy ??= items.slice()
		copy[index] = item
	}
	return copy ?? items
}

export function mapProps(props: Props, convert: (value: unknown, name: string) => unknown): Props {
	let copy: Record<string, unknown> | undefined
	for (const name of Object.keys(props)) {
		const value = props[name]
		const converted = convert(value, name)
		if (same(converted, value)) continue
		copy ??= { ...props }
		copy[name] = converted
	}
	return copy ?? props
}

/** Unlike `cloneElement`, it takes a portal, and keeps what React knows of keys and owners. */
export function withField<Node extends object>(
	node: Node,
	field: keyof Node,
	value: unknown,
): Node {
	if (value === node[field]) return node
	// Only the development build has hidden fields, and it freezes its elements.
	if (!Object.isFrozen(node)) return { ...node, [field]: value }
	const fields = { ...Object.getOwnPropertyDescriptors(node), [field]: { value, enumerable: true } }
	return Object.freeze(Object.defineProperties({}, fields)) as Node
}
