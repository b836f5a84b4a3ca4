import type { Derived, ValueHolder } from '../reactive'
import type { Disposer } from '../shared/dispose'

/** A position, negative to count from the end, or a tracked getter of one. */
export type Bound = number | undefined | (() => number | undefined)

type Direction = 'asc' | 'desc'

/** How `sortBy` orders keys. */
export type SortOrder<Key = unknown> =
	| Direction
	| (() => Direction | undefined)
	| {
			order?: Direction | (() => Direction | undefined)
			/** Negative if the key `a` comes first when ascending. */
			compare?(a: Key, b: Key): number
	  }

/** An order for each part of a key that is an array. The parts beyond it ascend. */
type PartOrders<Key> =
	| { readonly [Part in keyof Key]?: NoInference<SortOrder<Key[Part]>> }
	| (() => readonly Direction[])

type Values<Key> = (Iterable<Key> & object) | undefined
/** One end of a range, or a tracked getter of it. `undefined` is open. */
type Limit<Key> = Key | undefined | (() => Key | undefined)

/** `NoInfer`, which came after the oldest TypeScript that these types serve. */
type NoInference<T> = [T][T extends unknown ? 0 : never]

type Amount = number | null | undefined
type Flattened<Result> = Result extends readonly (infer Item)[]
	? Item
	: Result extends ViewMembers<infer Item>
		? Item
		: Result

interface ViewMembers<T> extends Iterable<T>, ValueHolder<readonly T[]> {
	/** A frozen array, built when read, and the same one until the view changes. */
	readonly value: readonly T[]
	readonly length: number
	at(index: number): T | undefined
	toJSON(): readonly T[]

	/** Effects made in `fn` stop when the item leaves or `fn` runs for it again. */
	map<U>(fn: (item: T) => U): View<U>
	filter<U extends T>(fn: (item: T) => item is U): View<U>
	filter(fn: (item: T) => unknown): View<T>
	flatMap<U>(fn: (item: T) => U): View<Flattened<U>>
	/** The first item for each key. */
	unique(key?: (item: T) => unknown): View<T>
	/** The items whose key is among `values`; all of them for `undefined`. Indexed. */
	whereIn<Key>(
		key: (item: T) => Key,
		values: NoInference<Values<Key> | (() => Values<Key>)>,
	): View<T>
	/** The items with `low <= key < high`. Indexed. */
	between<Key>(
		key: (item: T) => Key,
		low: NoInference<Limit<Key>>,
		high?: NoInference<Limit<Key>>,
	): View<T>
	/** Stable, with keys ordered by `compare` of `lurcher/array`. */
	sortBy<Key>(key: (item: T) => Key, order?: SortOrder<NoInference<Key>>): View<T>
	sortBy<Key extends readonly unknown[] | []>(
		key: (item: T) => Key,
		order: PartOrders<Key>,
	): View<T>
	/** Stable. It sorts anew when an edit puts two items out of order, which `sortBy` does not. */
	sort(compare?: (a: T, b: T) => number): View<T>
	reverse(): View<T>
	slice(start?: Bound, end?: Bound): View<T>
	concat<Others extends unknown[]>(...others: Others): View<T | Flattened<Others[number]>>
	/** A tracked Map of key to view, in first-seen order, with no empty group. */
	groupBy<Key>(key: (item: T) => Key): ReadonlyMap<Key, View<T>>
	/** A tracked Map of key to the last item that has it. */
	keyBy<Key>(key: (item: T) => Key): ReadonlyMap<Key, T>

	count(fn?: (item: T) => unknown): Derived<number>
	/** Skips `null` and `undefined`, and does not drift. */
	sum(this: ViewMembers<Amount>): Derived<number>
	sum(fn: (item: T) => Amount): Derived<number>
	/** Skips `null` and `undefined`; `NaN` if there is no number. */
	average(this: ViewMembers<Amount>): Derived<number>
	average(fn: (item: T) => Amount): Derived<number>
	/** The least value. `NaN` and nullish ones count only if there is no other. */
	min<Value = T>(fn?: (item: T) => Value): Derived<Value | undefined>
	/** The greatest value. `NaN` and nullish ones count only if there is no other. */
	max<Value = T>(fn?: (item: T) => Value): Derived<Value | undefined>
	some(fn: (item: T) => unknown): Derived<boolean>
	every(fn: (item: T) => unknown): Derived<boolean>
	find<U extends T>(fn: (item: T) => item is U): Derived<U | undefined>
	find(fn: (item: T) => unknown): Derived<T | undefined>

	// These scan the view again after each change.
	indexOf(item: T, from?: number): Derived<number>
	lastIndexOf(item: T, from?: number): Derived<number>
	includes(item: T, from?: number): Derived<boolean>
	join(separator?: string): Derived<string>
	reduce(fn: (total: T, item: T, index: number, items: readonly T[]) => T): Derived<T>
	reduce<U>(
		fn: (total: U, item: T, index: number, items: readonly T[]) => U,
		initial: U,
	): Derived<U>
	reduceRight(fn: (total: T, item: T, index: number, items: readonly T[]) => T): Derived<T>
	reduceRight<U>(
		fn: (total: U, item: T, index: number, items: readonly T[]) => U,
		initial: U,
	): Derived<U>

	/** Frees the view at once. Reading it afterwards throws a `ReactiveError`. */
	dispose(): void
}

/** A list that follows its source, at the cost of each change and not of the list. */
export interface View<T> extends ViewMembers<T>, Disposer {}
