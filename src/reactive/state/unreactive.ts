import { type Decorator, decorator, type GenericClassDecorator } from '../../decorator'
import { isObject } from '../../shared/is-object'
import { forEachHeld } from './contents'
import { forgetKinds, kindOfObject } from './kinds'
import { kindMarks, rawObjects } from './raw'
import type { StateRecord } from './record'
import { findRecord, isReactive, register, unwrap } from './registry'

function markClass({ prototype }: { prototype: object }, keys?: PropertyKey[]): void {
	const earlier = kindMarks.get(prototype)
	kindMarks.set(prototype, (kind) => {
		earlier?.(kind)
		if (keys) kind.rawKeys = new Set([...(kind.rawKeys ?? []), ...keys])
		else kind.Record = undefined
	})
	forgetKinds()
}

function markObjects(root: object): void {
	const found = new Set([root])
	for (const raw of found) {
		const kind = kindOfObject(raw)
		if (!kind?.Record || findRecord<StateRecord>(raw)?.extras.fields) continue
		rawObjects.add(raw)
		if (findRecord(raw)) register(raw, undefined)
		forEachHeld(raw, kind, undefined, (held) => isReactive(held) || found.add(held))
	}
}

interface DirectUse {
	/** Gives a class decorator that leaves these properties untracked and their values raw. */
	(key: PropertyKey, ...keys: PropertyKey[]): GenericClassDecorator
	/** Marks an object, and the objects it holds, as raw. */
	<T extends object>(target: T): T
}

function direct(...args: unknown[]): unknown {
	const [target] = args
	if (isObject(target)) markObjects(unwrap(target))
	if (isObject(target) || typeof target === 'function') return target
	if (!args.length || !args.every((key) => /^(string|number|symbol)$/.test(typeof key)))
		throw new TypeError('unreactive: expected an object, a class or property names')
	const keys = args.map((key) => (typeof key === 'symbol' ? key : String(key)))
	return decorator({ class: (type) => markClass(type, keys) })
}

/** Keeps an object, the instances of a class, or some of their properties from being reactive. */
export const unreactive: Decorator<{ class(): void; default: DirectUse }> =
	/* @__PURE__ */ decorator({
		class: (type: { prototype: object }) => markClass(type),
		default: direct as DirectUse,
	})
