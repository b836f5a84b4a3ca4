import { expectFunction } from '../shared/expect-function'
import { isObject } from '../shared/is-object'
import { same } from '../shared/same'
import { isValueHolder } from '../shared/value-key'
import { derivedWithDep } from './computed'
import type { DerivedNode } from './graph/derived'
import type { DependencyFunction, Stop } from './graph/effect'
import { type EqualityOptions, keepingEqual, untrackedOption } from './graph/equality'
import { track } from './graph/links'
import { reactiveOptions } from './graph/options'
import { Reaction } from './graph/reaction'
import { untracked } from './graph/scope'
import type { ValueHolder } from './graph/value-source'
import { toRecord } from './state/kinds'
import { findNotifying, type StateRecord } from './state/record'
import { heldValue } from './tree/containers'
import { WatchedTree } from './tree/watched-tree'

// With `unknown` for a default, options of the bare type suit every source.
export interface WatchOptions<T = unknown> extends EqualityOptions<T> {
	/** Also call back at set-up. */
	immediate?: boolean
	/** Also call back on a change anywhere below the value. */
	deep?: boolean
	/** Stop after the first call. */
	once?: boolean
}

type Getter<T> = (dep: DependencyFunction) => T
type Callback = (value: unknown, oldValue?: unknown) => unknown
/** Refuses state that merely has a `value`, which is watched as any other object is. */
type Marked<Holder> = keyof ValueHolder<unknown> extends keyof Holder ? unknown : never

/** The Map of `groupBy` or `keyBy` has no `value`, and stands for itself. */
function isKeyedMap(source: unknown): boolean {
	return source instanceof Map && isValueHolder(source)
}

/** What other libraries take for several sources. */
function isListOfSources(source: object): boolean {
	const isSource = (item: unknown): boolean => typeof item === 'function' || isValueHolder(item)
	return Array.isArray(source) && !findNotifying(source) && source.some(isSource)
}

/** The derived value to watch, unless `source` is an object to watch for its content. */
function resultOf(source: unknown, options?: WatchOptions): DerivedNode<unknown> | undefined {
	const equals = options?.equals && untrackedOption('watch', options.equals, 'equals')
	const getter = isValueHolder(source) ? () => (isKeyedMap(source) ? source : source.value) : source
	if (typeof getter === 'function')
		return derivedWithDep(
			equals ? keepingEqual(getter as Getter<unknown>, equals) : (getter as Getter<unknown>),
		)
	if (!isObject(source)) throw new TypeError('watch: value must be a function or an object')
	if (equals) throw new TypeError('watch: equals needs a getter, since an object has no old value')
	if (isListOfSources(source))
		reactiveOptions.warn(
			'[reactive] watch: a plain array never fires. Watch a getter: () => [a.value, b.value]',
		)
}

/** Calls back when the result of `getter` changes. The immediate call has no old value. */
export function watch<T>(
	getter: Getter<T>,
	callback: (value: T, oldValue: T) => unknown,
	options?: WatchOptions<T> & { immediate?: false },
): Stop
export function watch<T>(
	getter: Getter<T>,
	callback: (value: T, oldValue?: T) => unknown,
	options?: WatchOptions<T>,
): Stop
/** Calls back when the value of a signal, a derived value, a view or a resource changes. */
export function watch<Holder extends ValueHolder<unknown>>(
	source: Holder & Marked<Holder>,
	callback: (value: Holder['value'], oldValue: Holder['value']) => unknown,
	options?: WatchOptions<Holder['value']> & { immediate?: false },
): Stop
export function watch<Holder extends ValueHolder<unknown>>(
	source: Holder & Marked<Holder>,
	callback: (value: Holder['value'], oldValue?: Holder['value']) => unknown,
	options?: WatchOptions<Holder['value']>,
): Stop
/** Calls back on any change to the content of `target`. */
export function watch<T extends object>(
	target: T,
	callback: (target: T) => unknown,
	options?: WatchOptions,
): Stop
export function watch(source: unknown, callback: Callback, options?: WatchOptions): Stop {
	const result = resultOf(source, options)
	expectFunction('watch', callback, 'callback')
	const { immediate, deep, once } = options ?? {}

	let started = false
	let value: unknown
	let tree: WatchedTree | undefined
	/** Differs after each change inside the value, where those are followed. */
	let content: unknown

	/** A plain object never fires, but one that a getter gives may hold reactive ones. */
	function recordOf(target: unknown): StateRecord | undefined {
		if (result) return deep ? toRecord(target) : undefined
		return findNotifying(target)
	}

	function follow(replaced: boolean): void {
		if (!deep) recordOf(value)?.trackWhole()
		else if (replaced) {
			tree?.dispose()
			// A frozen array, such as a view's, is no state, so what gives it is followed.
			const root = recordOf(value) ?? [Array.isArray(value) ? result : value].find(isValueHolder)
			tree = root && untracked(() => new WatchedTree(root))
		}
		if (tree) track(tree.changes)
	}

	function react(): void {
		const oldValue = value
		const first = !started
		started = true
		value = result ? result.value : source
		const replaced = first || !same(value, oldValue)
		follow(replaced)
		const oldContent = content
		content = isKeyedMap(source) && !deep ? heldValue(source) : tree?.changes.latest
		// A getter that recovers from an error with its old result has not changed.
		const changed = replaced || !result || content !== oldContent
		if (!(first ? immediate : changed)) return
		try {
			untracked(() => (result && !first ? callback(value, oldValue) : callback(value)))
		} finally {
			if (once) reaction.dispose()
		}
	}

	const reaction = new Reaction(callback, react, () => tree?.dispose())
	return reaction.start()
}
