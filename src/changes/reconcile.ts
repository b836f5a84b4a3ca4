import { untracked, type ValueHolder } from '../reactive'
import { containerOf, heldValue, type StateRecord, shapeOf } from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { expectWritable } from './edit'
import { Plan } from './reconciling/plan'
import { attempt } from './reverting/attempt'

export interface ReconcileOptions<Item = never> {
	/**
	 * What tells the items of a list apart, at every depth: a property name, `'id'` by default, or a
	 * function of an object. An item whose key is `undefined` or `null` matches by position.
	 */
	key?: PropertyKey | ((item: Item) => unknown)
}

type Behaviour = (...args: never[]) => unknown

/** The data of `T`: read-only, with no need for its methods, and with rows in place of a Map. */
type Data<T> = T extends Behaviour | Date
	? T
	: keyof ValueHolder<unknown> extends keyof T
		? T | Data<T['value' & keyof T]>
		: T extends ReadonlyMap<infer Key, infer Value>
			? ReadonlyMap<Data<Key>, Data<Value>> | readonly Data<Value>[]
			: T extends ReadonlySet<infer Value>
				? ReadonlySet<Data<Value>>
				: T extends readonly (infer Item)[]
					? readonly Data<Item>[]
					: T extends object
						? { readonly [Key in keyof T]?: Data<T[Key]> }
						: T

/** The lookup keeps `T` from being inferred from what is given. */
type Given<T> = [Data<T> | T][T extends unknown ? 0 : never]

/** The objects in the lists and collections of `T`, down to a depth that spares the compiler. */
type ItemOf<T, Depth extends unknown[] = []> = Depth['length'] extends 6
	? never
	: T extends Behaviour | Date
		? never
		: T extends ReadonlyMap<unknown, infer Item>
			? Extract<Item, object> | ItemOf<Item, [...Depth, unknown]>
			: T extends ReadonlySet<infer Item> | readonly (infer Item)[]
				? Extract<Item, object> | ItemOf<Item, [...Depth, unknown]>
				: T extends object
					? ItemOf<T[keyof T], [...Depth, unknown]>
					: never

/** A date or an array of parts is a new object each time, so it is compared by its value. */
function comparable(key: unknown): unknown {
	if (!isObject(key)) return key ?? undefined
	if (key instanceof Date) return key.getTime()
	return Array.isArray(key) ? JSON.stringify(key) : key
}

function keyReader(key: ReconcileOptions<object>['key'] = 'id'): (item: object) => unknown {
	if (typeof key === 'function') return (item) => comparable(key(item))
	if (!/^(string|number|symbol)$/.test(typeof key))
		throw new TypeError('reconcile: key must be a property name or a function')
	return (item) => comparable((item as Record<PropertyKey, unknown>)[key])
}

function expectKindOf(
	target: StateRecord,
	next: unknown,
	keyOf: (item: object) => unknown,
): asserts next is object {
	const shape = shapeOf(target.raw, target.kind)
	if (shape === 'map' && Array.isArray(next)) {
		const index = next.findIndex((row) => !isObject(row) || keyOf(row) === undefined)
		if (index >= 0) throw new TypeError(`reconcile: row ${index} has no key, which a Map needs`)
	} else if (!isObject(next) || containerOf(next)?.shape !== shape)
		throw new TypeError(
			`reconcile: next must be of the same kind as the target, which is of kind ${shape}`,
		)
}

/**
 * Makes `target` equal to `next` with the fewest writes, as one batch, and returns it. Matched
 * objects keep their identity, and what is new is copied in.
 */
export function reconcile<T extends object>(
	target: T,
	next: Given<T>,
	options?: ReconcileOptions<ItemOf<T>>,
): T {
	const record = expectWritable('reconcile', target)
	const keyOf = keyReader(options?.key as ReconcileOptions<object>['key'])
	untracked(() => {
		const given = heldValue(next)
		expectKindOf(record, given, keyOf)
		const plan = Plan.make(record, given, { keyOf, asTree: false })
		attempt(() => plan.carryOut())
	})
	return target
}
