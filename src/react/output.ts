// React reads children and host props after the render has returned, where nothing tracks it, and
// takes the same object for the same content. So they are read here, and it is given plain copies.

import { isValidElement, type ReactElement } from 'react'
import { isReactive } from '../reactive'
import { isObject } from '../shared/is-object'
import { isValueHolder } from '../shared/value-key'
import { mapItems, mapProps, type Props, withField } from './copy-changed'
import { plainHostProp } from './host-props'

/** The components that `observer` made. Each does this for whatever of its props it shows. */
export const observers = /* @__PURE__ */ new WeakSet<object>()

/** What each iterator gave, since an element may be rendered again and an iterator runs once. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>()

function isPortal(node: object): node is { children: unknown } {
	return (node as { $$typeof?: unknown }).$$typeof === Symbol.for('react.portal')
}

function plainIterable(node: Iterable<unknown>): unknown {
	const isIterator = typeof (node as Partial<Iterator<unknown>>).next === 'function'
	const items = drained.get(node) ?? [...node]
	if (isIterator) drained.set(node, items)
	const plain = mapItems(items, plainOutput)
	return plain === items && !isIterator && !isReactive(node) ? node : plain
}

/** What a render returned, with nothing reactive left for React to read. */
export function plainOutput(node: unknown): unknown {
	if (!isObject(node)) return node
	if (Array.isArray(node)) return mapItems(isReactive(node) ? [...node] : node, plainOutput)
	if (isValidElement<Props>(node)) return plainElement(node)
	if (isValueHolder(node)) return plainOutput(node.value)
	if (isPortal(node)) return withField(node, 'children', plainOutput(node.children))
	return Symbol.iterator in node ? plainIterable(node as Iterable<unknown>) : node
}

/** A component may take data as its children. What React could show is taken to be for showing. */
function plainChildren(children: unknown): unknown {
	if (!isObject(children)) return children
	if (isValidElement(children) || isPortal(children)) return plainOutput(children)
	if (Array.isArray(children) && !isReactive(children)) return mapItems(children, plainChildren)
	const isList = Array.isArray(children) || children instanceof Set || isValueHolder(children)
	if (!isList || !(Symbol.iterator in children)) return children
	const items = [...(children as Iterable<unknown>)]
	if (!items.some(isShown)) return children
	const plain = mapItems(items, plainOutput)
	if (plain !== items) return plain
	return isReactive(children) || isValueHolder(children) ? aliasOf(children) : children
}

/** A new object, so React looks at the list again, through which the component can still use it. */
function aliasOf(list: object): object {
	return new Proxy(list, {
		get(_, key): unknown {
			const member = Reflect.get(list, key)
			const isMethod = typeof member === 'function' && key !== 'constructor'
			return isMethod && !Object.hasOwn(list, key) ? member.bind(list) : member
		},
		set: (_, key, value): boolean => Reflect.set(list, key, value),
	})
}

function isShown(item: unknown): boolean {
	if (!isObject(item)) return typeof item === 'string' || typeof item === 'number'
	return isValidElement(item) || isPortal(item) || (Array.isArray(item) && item.some(isShown))
}

/** Any other prop is the component's own business, but for the elements in it. */
function plainComponentProp(value: unknown, name: string): unknown {
	if (name === 'children') return plainChildren(value)
	// Asking state whether it is an element would subscribe to it.
	if (!isObject(value) || isReactive(value)) return value
	const holdsElements = Array.isArray(value) && !isReactive(value[0]) && isValidElement(value[0])
	return holdsElements || isValidElement(value) ? plainChildren(value) : value
}

/** Fragments, `Suspense`, providers and the like, which React renders itself. */
function isBuiltIn(type: unknown): boolean {
	const tag = isObject(type) && (type as { $$typeof?: unknown }).$$typeof
	return (
		typeof type === 'symbol' ||
		tag === Symbol.for('react.context') ||
		tag === Symbol.for('react.provider')
	)
}

function plainElement(element: ReactElement<Props>): ReactElement<Props> {
	const { type, props } = element
	if (observers.has(type as object)) return element
	let convert = plainComponentProp
	if (typeof type === 'string')
		convert = (value, name) =>
			name === 'children' ? plainOutput(value) : plainHostProp(type, name, value)
	else if (isBuiltIn(type))
		convert = (value, name) =>
			name === 'children' || name === 'fallback' ? plainOutput(value) : value
	return withField(element, 'props', mapProps(props, convert))
}
