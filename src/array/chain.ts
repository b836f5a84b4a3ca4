import type { Comparator } from '../shared/compare'
import type { Leaf } from './flatten-deep'
import type { Frozen } from './freeze-deep'
import type { Amount } from './internal/amounts'
import { checkArray } from './internal/check'
import type { ElementOf } from './internal/combine'
import type { Equals } from './internal/equality'
import type { Having, Key, Path, PathTo, PathValue, Selector } from './internal/path-types'
import type { Guard, Query } from './internal/query-types'
import type { Visitor } from './internal/run'
import { classWithSteps } from './internal/steps-class'
import type { Keyed } from './key-by'
import type { Picked } from './pick'
import type { Replacer } from './replace-nullish'
import type { Orders } from './sort-by'
import type { Truthy } from './truthy'
import type { Zipped } from './zip'

/** What a step returns for a result `R`: an array chains on, even one that was an item. */
type Next<R> = R extends readonly (infer Element)[] ? Chain<Element> : R

type Arrays = readonly (readonly unknown[])[]
type Callback<T, R = unknown> = (item: T, index: number, array: T[]) => R
type Narrower<T, S extends T> = (item: T, index: number, array: T[]) => item is S
type Reducer<T, R> = (accumulated: R, item: T, index: number, array: T[]) => R

// TypeScript cannot drop a parameter from a generic or overloaded function, so the signatures of
// the methods are spelled out. A type test checks that no function lacks one.
interface ChainMethods<T> {
	arrayify(): this
	repeat(n: number): this
	enumerate(start?: number): Chain<[number, T]>
	keyBy<K extends PropertyKey | undefined>(by: (item: T) => K): Keyed<K, T>
	keyBy<P extends string>(by: PathTo<T, P, PropertyKey | undefined>): Keyed<PathValue<T, P>, T>
	cloneDeep(depth?: number): this
	freezeDeep(): Chain<Frozen<T>>

	first(): Next<T> | undefined
	first(n: number): this
	last(): Next<T> | undefined
	last(n: number): this
	only(): Next<T> | undefined
	take(count: number, start?: number): this
	drop(n?: number): this
	dropLast(n?: number): this
	valuesAt(...indexes: number[]): Chain<T | undefined>
	atOrThrow(index: number): Next<T>

	where<S extends T>(query: Guard<T, S>): Chain<S>
	where(query: Query<T>, ...more: Query<T>[]): this
	without<S extends T>(query: Guard<T, S>): Chain<Exclude<T, S>>
	without(query: Query<T>, ...more: Query<T>[]): this
	findWhere<S extends T>(query: Guard<T, S>): Next<S> | undefined
	findWhere(query: Query<T>, ...more: Query<T>[]): Next<T> | undefined
	findLastWhere<S extends T>(query: Guard<T, S>): Next<S> | undefined
	findLastWhere(query: Query<T>, ...more: Query<T>[]): Next<T> | undefined
	exists(query: Query<T>, ...more: Query<T>[]): boolean
	none(query: Query<T>, ...more: Query<T>[]): boolean
	count(query?: Query<T>, ...more: Query<T>[]): number
	partition(query: Query<T>, ...more: Query<T>[]): Chain<T[]>
	containsAll<V = T>(values: readonly V[], equals?: Equals<T, V>): boolean
	pluck<P extends string>(
		path: Path<T, P>,
		...more: Path<T, P>[]
	): Chain<Exclude<PathValue<T, P>, undefined>>
	pluck<P extends string>(
		paths: readonly Path<T, P>[],
		...more: Path<T, P>[]
	): Chain<Exclude<PathValue<T, P>, undefined>>
	pick<P extends string>(path: Path<T, P>, ...more: Path<T, P>[]): Chain<Picked<T, P>>
	pick<P extends string>(paths: readonly Path<T, P>[], ...more: Path<T, P>[]): Chain<Picked<T, P>>

	chunk(size?: number): Chain<T[]>
	compact(): Chain<NonNullable<T>>
	truthy(): Chain<Truthy<T>>
	densify(): this
	replaceNullish<R>(replacement: Replacer<T, R>): Chain<NonNullable<T> | R>
	replaceNullish<R>(replacement: readonly R[]): Chain<NonNullable<T> | R>
	replaceNullish<R>(replacement: R): Chain<NonNullable<T> | R>
	flattenDeep(): Chain<Leaf<T>>
	rotate(n?: number): this
	zip<Others extends Arrays>(...others: Others): Chain<[T, ...Zipped<Others>]>
	groupBy<K>(by: (item: T) => K): Map<K, T[]>
	groupBy<P extends string>(by: Path<T, P>): Map<PathValue<T, P>, T[]>
	groupSequence(fn: (previous: T, current: T) => unknown): Chain<T[]>
	unique<P extends string = never>(by?: Selector<T, P>): this
	uniqueWith(equals: Equals<T>): this
	shuffle(random?: () => number): this

	union(...others: (readonly T[])[]): this
	union<Others extends Arrays>(...others: Others): Chain<T | ElementOf<Others>>
	unionBy<P extends string = never>(by: Selector<T, P>, ...others: (readonly T[])[]): this
	intersection(...others: Arrays): this
	xor(...others: (readonly T[])[]): this
	xor<Others extends Arrays>(...others: Others): Chain<T | ElementOf<Others>>
	difference(...others: Arrays): this
	intersectAll(...others: Arrays): this
	commonPrefix(other: readonly unknown[], ...more: Arrays): this

	sorted(compare?: Comparator<T>): this
	sortBy<P extends string = never, K = PathValue<T, P>>(
		by: ((item: T) => K) | Path<T, P> | readonly Selector<T, P>[],
		order?: Orders<K>,
	): this
	binarySearch<V = T>(value: V, compare?: (item: T, value: V) => number): number

	sum(this: { val(): Amount[] }): number
	sum<K extends string>(this: { val(): Having<K, Amount>[] }, by: Key<K>): number
	sum(by: (item: T) => Amount): number
	sum<P extends string>(by: PathTo<T, P, Amount>): number
	average(this: { val(): Amount[] }): number
	average<K extends string>(this: { val(): Having<K, Amount>[] }, by: Key<K>): number
	average(by: (item: T) => Amount): number
	average<P extends string>(by: PathTo<T, P, Amount>): number
	min(): Next<T> | undefined
	min<V>(by: (item: T) => V): Next<V> | undefined
	min<P extends string>(by: Path<T, P>): Next<PathValue<T, P>> | undefined
	max(): Next<T> | undefined
	max<V>(by: (item: T) => V): Next<V> | undefined
	max<P extends string>(by: Path<T, P>): Next<PathValue<T, P>> | undefined
	minBy<P extends string = never>(by: Selector<T, P>): Next<T> | undefined
	maxBy<P extends string = never>(by: Selector<T, P>): Next<T> | undefined

	equals<B = T>(other: readonly B[], equals?: Equals<T, B>): boolean
	equalsDeep(other: readonly unknown[]): boolean
	isSubsequence<B = T>(whole: readonly B[], equals?: Equals<T, B>): boolean
	isSubarray<B = T>(whole: readonly B[], equals?: Equals<T, B>): boolean

	clear(): this
	insertAt(index: number, items: readonly T[]): this
	fillWith(fn: (index: number) => T, start?: number, end?: number): this
	removeAt(index: number, count?: number): this
	replaceRange(start: number, count: number, items: readonly T[]): this
	extract<S extends T>(query: Guard<T, S>): Chain<S>
	extract(query: Query<T>, ...more: Query<T>[]): this
	spliceWhile(index: number, query: Query<T>, ...items: T[]): this
	removeFirst(value: T, equals?: Equals<T>): boolean
	pushUnique(...values: T[]): number

	each(fn: Visitor<T>): this
	forEachAggregated(fn: Visitor<T>): void
	mapAggregated<R>(fn: Visitor<T, R>): Chain<R>
	forEither<R>(fn: Visitor<T, R>): Next<R> | undefined
	filterAsync(fn: Visitor<T>): Promise<T[]>
	findAsync(fn: Visitor<T>): Promise<T | undefined>

	// The native methods.
	at(index: number): Next<T> | undefined
	concat(...items: (T | readonly T[])[]): this
	copyWithin(target: number, start: number, end?: number): this
	entries(): IterableIterator<[number, T]>
	every(fn: Callback<T>, thisArg?: unknown): boolean
	fill(value: T, start?: number, end?: number): this
	filter<S extends T>(fn: Narrower<T, S>, thisArg?: unknown): Chain<S>
	filter(fn: Callback<T>, thisArg?: unknown): this
	find<S extends T>(fn: Narrower<T, S>, thisArg?: unknown): Next<S> | undefined
	find(fn: Callback<T>, thisArg?: unknown): Next<T> | undefined
	findIndex(fn: Callback<T>, thisArg?: unknown): number
	findLast<S extends T>(fn: Narrower<T, S>, thisArg?: unknown): Next<S> | undefined
	findLast(fn: Callback<T>, thisArg?: unknown): Next<T> | undefined
	findLastIndex(fn: Callback<T>, thisArg?: unknown): number
	flat<Depth extends number = 1>(depth?: Depth): Chain<FlatArray<T[], Depth>>
	flatMap<R>(fn: Callback<T, R | readonly R[]>, thisArg?: unknown): Chain<R>
	forEach(fn: Callback<T>, thisArg?: unknown): void
	includes(value: T, fromIndex?: number): boolean
	indexOf(value: T, fromIndex?: number): number
	join(separator?: string): string
	keys(): IterableIterator<number>
	lastIndexOf(value: T, fromIndex?: number): number
	map<R>(fn: Callback<T, R>, thisArg?: unknown): Chain<R>
	pop(): Next<T> | undefined
	push(...items: T[]): number
	reduce(fn: Reducer<T, T>): Next<T>
	reduce<R>(fn: Reducer<T, R>, initial: R): Next<R>
	reduceRight(fn: Reducer<T, T>): Next<T>
	reduceRight<R>(fn: Reducer<T, R>, initial: R): Next<R>
	/** Works on a copy. */
	reverse(): this
	shift(): Next<T> | undefined
	slice(start?: number, end?: number): this
	some(fn: Callback<T>, thisArg?: unknown): boolean
	/** Works on a copy. */
	sort(compare?: Comparator<T>): this
	splice(start: number, count?: number, ...items: T[]): this
	toReversed(): this
	toSorted(compare?: Comparator<T>): this
	toSpliced(start: number, count?: number, ...items: T[]): this
	unshift(...items: T[]): number
	values(): IterableIterator<T>
	with(index: number, value: T): this
}

export const Steps = /* @__PURE__ */ classWithSteps() as new <T>() => ChainMethods<T>

/**
 * An array with the helpers and the native methods as methods. A step that gives an array gives a
 * chain of the same class, made with `new this.constructor(array)`; any other gives its result.
 */
export class Chain<T> extends Steps<T> {
	readonly #array: readonly T[]

	constructor(array: readonly T[]) {
		super()
		checkArray('chain', array)
		this.#array = array
	}

	get length(): number {
		return this.#array.length
	}

	/** Ends the chain, and gives its array. */
	val(): T[] {
		return this.#array as T[]
	}

	toJSON(): T[] {
		return this.val()
	}

	[Symbol.iterator](): IterableIterator<T> {
		return this.#array.values()
	}
}

/**
 * Starts a chain of steps on the array.
 * @example chain([1, 2, 2, 3]).without(1).unique().join('-') // '2-3'
 */
export function chain<T>(array: readonly T[]): Chain<T> {
	return new Chain(array)
}
