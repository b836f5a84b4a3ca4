import { renamed } from '../shared/constructors'
import { expectFunction } from '../shared/expect-function'
import { overElements } from './elements'
import {
	type Access,
	type Class,
	checkIndexesReach,
	descendsFrom,
	indexLayer,
	type Mixin,
	refuseWrite,
	type Unchecked,
} from './layer'

/** The method that answers `instance[index]`. */
export const getAt: unique symbol = /* @__PURE__ */ Symbol('getAt')
/** The method that takes `instance[index] = value`. */
export const setAt: unique symbol = /* @__PURE__ */ Symbol('setAt')

/** The code behind numeric keys and `length`. It runs with the instance as `this`. */
export interface Accessor<Instance, Item> {
	get(this: Instance, index: number): Item
	set?(this: Instance, index: number, value: Item): void
	getLength?(this: Instance): number
	setLength?(this: Instance, length: number): void
}

/** An instance of `Indexable<Item>()`. */
export declare abstract class AbstractIndexable<Item> {
	[index: number]: Item
	abstract [getAt](index: number): Item
}

/** `Given` names the parts of the accessor. It is `never` when explicit type arguments hide them. */
type Indexed<Instance, Item, Given> = ([Given] extends [never]
	? { [index: number]: Item }
	: 'set' extends Given
		? { [index: number]: Item }
		: { readonly [index: number]: Item }) &
	('getLength' extends Given
		? 'setLength' extends Given
			? { length: number }
			: { readonly length: number }
		: unknown) &
	(Instance extends Iterable<unknown>
		? unknown
		: Instance extends { length: number }
			? Iterable<Item>
			: 'getLength' extends Given
				? Iterable<Item>
				: unknown)

type IndexedByMethods<Instance> = Instance extends { [getAt](index: number): infer Item }
	? Indexed<Instance, Item, typeof setAt extends keyof Instance ? 'get' | 'set' : 'get'>
	: never

interface Methods {
	[getAt]?(index: number): unknown
	[setAt]?(index: number, value: unknown): void
}

const byMethods: Accessor<Methods, unknown> = {
	get(index) {
		if (!this[getAt]) throw new TypeError('Indexable class must have an [getAt] method')
		return this[getAt](index)
	},
	set(index, value) {
		if (!this[setAt]) refuseWrite()
		this[setAt](index, value)
	},
}

function checkAccessor(accessor: Accessor<object, unknown>): void {
	for (const part of ['get', 'set', 'getLength', 'setLength'] as const) {
		const given = accessor?.[part]
		if (given !== undefined || part === 'get')
			expectFunction('Indexable', given, `the accessor's ${part}`)
	}
}

function extend(Base: Mixin<object>, accessor: Accessor<object, unknown>): Class {
	checkIndexesReach('Indexable', Base.prototype)
	const { get, set = refuseWrite, getLength, setLength } = accessor
	/** While `Base` constructs, assigning `length` makes a field of its own. */
	let constructing = 0
	const access: Access<object> = {
		read: (instance, index) => get.call(instance, index),
		write: (instance, index, value) => set.call(instance, index, value),
		length: getLength && {
			read: (instance) => getLength.call(instance),
			write(instance, value) {
				if (constructing) {
					const field = { value, writable: true, enumerable: true, configurable: true }
					Object.defineProperty(instance, 'length', field)
				} else if (setLength) setLength.call(instance, value)
				else throw new TypeError('Indexable class has a read-only length')
			},
		},
	}
	const isArray = descendsFrom(Base.prototype, Array)
	const elements = isArray ? overElements(access) : undefined

	class Indexed extends Base {
		constructor(...args: unknown[]) {
			constructing++
			try {
				super(...args)
			} finally {
				constructing--
			}
			elements?.adopt(this)
		}
	}
	Object.setPrototypeOf(Indexed.prototype, indexLayer(Base.prototype, elements ?? access))
	// `map` and `slice` give plain arrays: their results have been through the accessor already.
	if (isArray) Object.defineProperty(Indexed, Symbol.species, { value: Array, configurable: true })
	return renamed(Indexed, Base.name)
}

/**
 * Makes a class whose instances answer `instance[3]` through an accessor, or through their
 * `[getAt]` and `[setAt]` methods.
 *
 * @example
 * const Squares = Indexable({ get: (index) => index * index })
 * new Squares()[4] // 16
 */
export function Indexable<Base extends Class, Item, Given extends PropertyKey = never>(
	base: Base,
	accessor: Accessor<InstanceType<Base>, Item> & Record<Given, unknown>,
): Base & Mixin<Indexed<InstanceType<Base>, Item, Given>>
export function Indexable<Base extends Class<{ [getAt](index: number): unknown }>>(
	base: Base,
): Base & Mixin<IndexedByMethods<InstanceType<Base>>>
export function Indexable<Item, Instance = Unchecked, Given extends PropertyKey = never>(
	accessor: Accessor<Instance, Item> & Record<Given, unknown>,
): new () => Indexed<unknown, Item, Given>
export function Indexable<Item = unknown>(): abstract new () => AbstractIndexable<Item>
export function Indexable(first?: unknown, second?: unknown): Class {
	const hasBase = typeof first === 'function'
	if (hasBase ? !first.prototype : second !== undefined)
		throw new TypeError('Indexable: the base must be a class')
	const given = hasBase ? second : first
	const accessor = (given === undefined ? byMethods : given) as Accessor<object, unknown>
	checkAccessor(accessor)
	return extend(hasBase ? (first as Mixin<object>) : renamed(class {}, 'Indexable'), accessor)
}
