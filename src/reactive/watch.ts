import { expectFunction } from '../shared/expect-function'
import { isObject } from '../shared/is-object'
import { same } from '../shared/same'
import { derivedWithDep } from './computed'
import { type DependencyFunction, type Stop, start } from './graph/effect'
import { track } from './graph/links'
import { Reaction } from './graph/reaction'
import { untracked } from './graph/scope'
import { toRecord } from './state/kinds'
import { findNotifying, type StateRecord } from './state/record'
import { WatchedTree } from './tree/watched-tree'

export interface WatchOptions {
	/** Also call back at set-up. */
	immediate?: boolean
	/** Also call back on a change anywhere below the value. */
	deep?: boolean
}

type Getter<T> = (dep: DependencyFunction) => T
type Callback = (value: unknown, oldValue?: unknown) => unknown

/** Calls back when the result of `getter` changes. The immediate call has no old value. */
export function watch<T>(
	getter: Getter<T>,
	callback: (value: T, oldValue: T) => unknown,
	options?: WatchOptions & { immediate?: false },
): Stop
export function watch<T>(
	getter: Getter<T>,
	callback: (value: T, oldValue?: T) => unknown,
	options?: WatchOptions,
): Stop
/** Calls back on any change to the content of `target`. */
export function watch<T extends object>(
	target: T,
	callback: (target: T) => unknown,
	options?: WatchOptions,
): Stop
export function watch(source: unknown, callback: Callback, options?: WatchOptions): Stop {
	const isGetter = typeof source === 'function'
	if (!isGetter && !isObject(source))
		throw new TypeError('watch: value must be a function or an object')
	expectFunction('watch', callback, 'callback')
	const { immediate, deep } = options ?? {}
	const result = isGetter ? derivedWithDep(source as Getter<unknown>) : undefined

	let started = false
	let value: unknown
	let tree: WatchedTree | undefined
	let treeState: unknown

	/** A plain object never fires, but one that a getter gives may hold reactive ones. */
	function recordOf(target: unknown): StateRecord | undefined {
		if (result) return deep ? toRecord(target) : undefined
		return findNotifying(target)
	}

	function follow(replaced: boolean): void {
		if (!deep) recordOf(value)?.trackWhole()
		else if (replaced) {
			tree?.dispose()
			const record = recordOf(value)
			tree = record && untracked(() => new WatchedTree(record))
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
		// A getter that recovers from an error with its old result has not changed.
		const changed = replaced || !result || treeState !== tree?.changes.latest
		treeState = tree?.changes.latest
		if (first ? immediate : changed)
			untracked(() => (result && !first ? callback(value, oldValue) : callback(value)))
	}

	return start(new Reaction(callback, react, () => tree?.dispose()))
}
