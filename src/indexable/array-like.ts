import { renamed } from '../shared/constructors'
import { isObject } from '../shared/is-object'
import {
	type Access,
	type Class,
	checkIndexesReach,
	descendsFrom,
	indexLayer,
	type Mixin,
	refuseWrite,
} from './layer'

/** The method that gives `indexable` its `get` and `set`. */
export const indexer: unique symbol = /* @__PURE__ */ Symbol('indexer')

/** What `[indexer]()` returns. Both functions run with the target as `this`. */
export interface Indexer<Item, Target = unknown> {
	get?(this: Target, index: number): Item | undefined
	set?(this: Target, index: number, value: Item): void
}

/** What `indexable` adds to its target. */
export interface ArrayLikeOf<Item> extends Iterable<Item> {
	[index: number]: Item
	length: number
}

interface Source {
	[indexer](): object
}

type ItemOf<Target> = Target extends { [indexer](): infer Given }
	? Given extends { set(index: number, value: infer Item): void }
		? Item
		: Given extends { get?(index: number): infer Item }
			? Exclude<Item, undefined>
			: undefined
	: never

// Hidden properties, so that reactive state tracks them like any other.
const lengthKey = /* @__PURE__ */ Symbol('length')
/** The greatest length that was cut short. Elements from `length` up to it are dropped. */
const cutKey = /* @__PURE__ */ Symbol('cut')

interface Target extends Source {
	[lengthKey]?: number
	[cutKey]?: number
}

const longestCount = 0x1000000

/** Keyed by receiver: arrow functions made for a raw instance would not serve its reactive proxy. */
const indexers = /* @__PURE__ */ new WeakMap<Target, Indexer<unknown>>()

function indexerOf(target: Target): Indexer<unknown> {
	let known = indexers.get(target)
	if (!known) {
		known = typeof target[indexer] === 'function' ? target[indexer]() : undefined
		if (!isObject(known))
			throw new TypeError('indexable: the target needs an [indexer]() that returns { get, set }')
		indexers.set(target, known)
	}
	return known
}

function addFields(target: Target): void {
	for (const key of [lengthKey, cutKey])
		if (!Object.hasOwn(target, key))
			Object.defineProperty(target, key, { writable: true, configurable: true })
}

function lengthOf(target: Target): number {
	const known = target[lengthKey]
	if (known !== undefined) return known
	const { get } = indexerOf(target)
	let count = 0
	while (get?.call(target, count) !== undefined)
		if (++count > longestCount)
			throw new RangeError('indexable: get must return undefined after the last of 2^24 elements')
	addFields(target)
	target[lengthKey] = count
	return count
}

const access: Access<Target> = {
	read(target, index) {
		const dropped = index >= 0 && index < (target[cutKey] ?? 0) && index >= lengthOf(target)
		return dropped ? undefined : indexerOf(target).get?.call(target, index)
	},
	write(target, index, value) {
		const { set = refuseWrite } = indexerOf(target)
		set.call(target, index, value)
		if (Number.isSafeInteger(index) && index >= lengthOf(target)) target[lengthKey] = index + 1
	},
	length: {
		read: lengthOf,
		write(target, length) {
			if (!Number.isSafeInteger(length) || length < 0)
				throw new RangeError(`indexable: invalid length ${String(length)}`)
			const before = lengthOf(target)
			if (length < before && before > (target[cutKey] ?? 0)) target[cutKey] = before
			target[lengthKey] = length
		},
	},
}

/** `holder` is the target, or the prototype of its instances. */
function checkHasNoElements(holder: object): void {
	checkIndexesReach('indexable', holder)
	if (descendsFrom(holder, String))
		throw new TypeError('indexable: the indexes of a String would hide the indexer')
	if (descendsFrom(holder, Array))
		throw new TypeError("indexable: an array's elements would hide the indexer; use Indexable")
}

function extend(Base: Mixin<Target>): Class {
	checkHasNoElements(Base.prototype)
	class Listed extends Base {
		constructor(...args: unknown[]) {
			super(...args)
			addFields(this)
			// A subclass has no fields yet, so its elements are counted at first use.
			if (new.target === Listed) lengthOf(this)
		}
	}
	Object.setPrototypeOf(Listed.prototype, indexLayer(Base.prototype, access))
	return renamed(Listed, Base.name)
}

/**
 * Makes an object, or the instances of a class, array-like through their `[indexer]()` method.
 * An object is changed in place. Also a class decorator.
 */
export function indexable<Base extends Class<Source>>(
	target: Base,
	context?: ClassDecoratorContext,
): Base & Mixin<ArrayLikeOf<ItemOf<InstanceType<Base>>>>
export function indexable<Given extends Source>(target: Given): Given & ArrayLikeOf<ItemOf<Given>>
export function indexable(target: Target | Class<Source>): object {
	if (typeof target === 'function' && target.prototype) return extend(target as Mixin<Target>)
	if (typeof target !== 'object' || !Object.isExtensible(target))
		throw new TypeError('indexable: the target must be a class or an extensible object')
	if (Object.hasOwn(target, lengthKey)) return target
	checkHasNoElements(target)
	lengthOf(target)
	return Object.setPrototypeOf(target, indexLayer(Object.getPrototypeOf(target), access))
}
