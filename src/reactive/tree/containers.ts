import { isValueHolder } from '../../shared/value-key'
import { type Derived, derived } from '../graph/derived'
import { ReactiveError } from '../graph/errors'
import { isLeftOut, isNonReactive, kindOfObject } from '../state/kinds'
import { immutables, rawObjects } from '../state/raw'
import type { Kind, StateRecord } from '../state/record'
import { findRecord } from '../state/registry'

export type Shape = 'object' | 'array' | 'map' | 'set' | 'date'

/** An object whose content can be read and copied. */
export interface Container {
	readonly raw: object
	readonly kind: Kind
	readonly shape: Shape
	readonly record: StateRecord | undefined
}

/** None for a weak collection or a host object. */
export function shapeOf(raw: object, { base, Record }: Kind): Shape | undefined {
	if (!Record) return Object.prototype.toString.call(raw) === '[object Date]' ? 'date' : undefined
	if (Array.isArray(raw)) return 'array'
	if (!base.has) return 'object'
	if (base.forEach) return base.get ? 'map' : 'set'
}

/** None for what its class keeps from being read. It makes no record. */
export function containerOf(
	item: object,
	record = findRecord<StateRecord>(item),
): Container | undefined {
	const raw = record?.raw ?? item
	const kind = record?.kind ?? kindOfObject(raw)
	// A copy would lack private members, even where the instance is tracked in case they are none.
	if (!kind || (kind.usesPrivate && !(record && kind.isDecorated))) return undefined
	const shape = shapeOf(raw, kind)
	return shape && (record || shape === 'date' || !isLeftOut(kind))
		? { raw, kind, shape, record }
		: undefined
}

/** The same, but none for an object that is marked to stay raw. To be frozen is no such mark. */
export function dataContainerOf(item: object): Container | undefined {
	const container = containerOf(item)
	if (!container || container.record) return container
	if (container.shape !== 'date' && !Object.isFrozen(item))
		return isNonReactive(item) ? undefined : container
	const isMarked =
		rawObjects.has(item) ||
		Object.hasOwn(item, '$$typeof') ||
		[...immutables].some((accepts) => accepts(item))
	return isMarked ? undefined : container
}

const mapContents = /* @__PURE__ */ new WeakMap<object, Derived<unknown>>()

/** The Map of `groupBy` or `keyBy` has no `value`, and is read through its tracked methods. */
function readHolder(holder: object): unknown {
	if (!(holder instanceof Map)) return (holder as Derived<unknown>).value
	let content = mapContents.get(holder)
	if (!content) {
		content = derived(() => new Map(holder))
		mapContents.set(holder, content)
	}
	return content.value
}

/** What a holder stands for, tracked; anything else as it is. */
export function heldValue(candidate: unknown): unknown {
	if (!isValueHolder(candidate)) return candidate
	let value = readHolder(candidate)
	for (let seen: Set<object> | undefined; isValueHolder(value); value = readHolder(value)) {
		seen ??= new Set()
		if (seen.has(value)) throw new ReactiveError('[reactive] A signal has itself for its value')
		seen.add(value)
	}
	return value
}
