import { type Derived, DerivedNode } from '../reactive/graph/derived'
import { findRecord } from '../reactive/state/registry'
import { compare } from '../shared/compare'
import { disposeKey } from '../shared/dispose'
import { expectFunction } from '../shared/expect-function'
import { isObject } from '../shared/is-object'
import type { Callback } from './entry-stage'
import { Groups } from './groups'
import { select } from './select'
import { type Comparison, descending, extremeFirst, extremeKey, stableKey } from './sort-keys'
import type { Stage } from './stage'
import { ConcatStage } from './stages/concat'
import { FilterStage } from './stages/filter'
import { FlatMapStage } from './stages/flat-map'
import { GroupByStage } from './stages/group-by'
import { ReverseStage } from './stages/reverse'
import { SliceStage } from './stages/slice'
import { SortStage } from './stages/sort'
import { SortByStage, SortedKeysStage } from './stages/sort-by'
import { listRecordOf, SourceStage } from './stages/source'
import { SumStage } from './stages/sum'
import { UniqueStage } from './stages/unique'
import type { Bound } from './view-types'

const itself: Callback = (item) => item

function checked<Fn>(caller: string, fn: Fn): Fn {
	expectFunction(caller, fn)
	return fn
}

function flattened(result: unknown): readonly unknown[] {
	if (result instanceof LiveView) return result.value
	// Dropping holes, as the built-in `flatMap` does.
	return Array.isArray(result) ? result.filter(() => true) : [result]
}

function partOf(other: unknown): Stage {
	const stage = LiveView.stageOf(other)
	if (stage) return stage
	const origin = Array.isArray(other) ? (listRecordOf(other) ?? [...other]) : [other]
	return new SourceStage(() => origin)
}

/** The public face of a stage. Its types are those of `View`. */
export class LiveView {
	readonly #stage: Stage
	#length: Derived<number> | undefined

	constructor(stage: Stage) {
		this.#stage = stage
	}

	static stageOf(value: unknown): Stage | undefined {
		return isObject(value) && #stage in value ? value.#stage : undefined
	}

	get value(): readonly unknown[] {
		return this.#stage.read().toArray()
	}

	get length(): number {
		this.#length ??= this.count()
		return this.#length.value
	}

	at(index: number): unknown {
		return select(() => {
			const { items } = this.#stage.read()
			const whole = Math.trunc(index) || 0
			const position = whole < 0 ? items.size + whole : whole
			return position >= 0 && position < items.size ? items.at(position) : undefined
		})
	}

	[Symbol.iterator](): Iterator<unknown> {
		return this.value.values()
	}

	toJSON(): readonly unknown[] {
		return this.value
	}

	map(fn: Callback): LiveView {
		expectFunction('map', fn)
		return new LiveView(new FlatMapStage(this.#stage, (item) => [fn(item)]))
	}

	filter(fn: Callback): LiveView {
		return new LiveView(new FilterStage(this.#stage, checked('filter', fn)))
	}

	flatMap(fn: Callback): LiveView {
		expectFunction('flatMap', fn)
		return new LiveView(new FlatMapStage(this.#stage, (item) => flattened(fn(item))))
	}

	unique(key = itself): LiveView {
		return new LiveView(new UniqueStage(this.#stage, checked('unique', key)))
	}

	sortBy(key: Callback, order = 'asc'): LiveView {
		expectFunction('sortBy', key)
		if (order !== 'asc' && order !== 'desc')
			throw new RangeError("sortBy: order must be 'asc' or 'desc'")
		const comparison = order === 'asc' ? compare : descending
		return new LiveView(new SortByStage(this.#stage, (item) => stableKey(key(item)), comparison))
	}

	sort(comparison: Comparison = compare): LiveView {
		return new LiveView(new SortStage(this.#stage, checked('sort', comparison)))
	}

	reverse(): LiveView {
		return new LiveView(new ReverseStage(this.#stage))
	}

	slice(start?: Bound, end?: Bound): LiveView {
		if (![start, end].every((bound) => /^(undefined|number|function)$/.test(typeof bound)))
			throw new TypeError('slice: a bound must be a number or a function')
		return new LiveView(new SliceStage(this.#stage, start, end))
	}

	concat(...others: unknown[]): LiveView {
		return new LiveView(new ConcatStage([this.#stage, ...others.map(partOf)]))
	}

	groupBy(key: Callback): ReadonlyMap<unknown, LiveView> {
		const stage = new GroupByStage(this.#stage, checked('groupBy', key))
		return new Groups(stage, (group) => new LiveView(group))
	}

	count(fn?: Callback): Derived<number> {
		const stage = fn === undefined ? this.#stage : this.#matching('count', fn)
		return new DerivedNode(() => stage.read().items.size)
	}

	sum(fn = itself): Derived<number> {
		const stage = new SumStage(this.#stage, checked('sum', fn), 'sum')
		return new DerivedNode(() => stage.readSum().total)
	}

	average(fn = itself): Derived<number> {
		const stage = new SumStage(this.#stage, checked('average', fn), 'average')
		return new DerivedNode(() => {
			const { total, count } = stage.readSum()
			return total / count
		})
	}

	min(fn = itself): Derived<unknown> {
		return this.#extreme(checked('min', fn), 1)
	}

	max(fn = itself): Derived<unknown> {
		return this.#extreme(checked('max', fn), -1)
	}

	some(fn: Callback): Derived<boolean> {
		const stage = this.#matching('some', fn)
		return new DerivedNode(() => stage.read().items.size > 0)
	}

	every(fn: Callback): Derived<boolean> {
		expectFunction('every', fn)
		const stage = this.#matching('every', (item) => !fn(item))
		return new DerivedNode(() => stage.read().items.size === 0)
	}

	find(fn: Callback): Derived<unknown> {
		return firstOf(this.#matching('find', fn))
	}

	indexOf(item: unknown, ...rest: [number?]): Derived<number> {
		return new DerivedNode(() => this.value.indexOf(this.#heldForm(item), ...rest))
	}

	lastIndexOf(item: unknown, ...rest: [number?]): Derived<number> {
		return new DerivedNode(() => this.value.lastIndexOf(this.#heldForm(item), ...rest))
	}

	includes(item: unknown, ...rest: [number?]): Derived<boolean> {
		return new DerivedNode(() => this.value.includes(this.#heldForm(item), ...rest))
	}

	join(separator?: string): Derived<string> {
		return new DerivedNode(() => this.value.join(separator))
	}

	reduce(fn: Callback, ...initial: []): Derived<unknown> {
		expectFunction('reduce', fn)
		return new DerivedNode(() => this.value.reduce(fn, ...initial))
	}

	reduceRight(fn: Callback, ...initial: []): Derived<unknown> {
		expectFunction('reduceRight', fn)
		return new DerivedNode(() => this.value.reduceRight(fn, ...initial))
	}

	dispose(): void {
		this.#length = undefined
		this.#stage.dispose()
	}

	[disposeKey](): void {
		this.dispose()
	}

	#extreme(fn: Callback, sign: 1 | -1): Derived<unknown> {
		const key: Callback = (item) => extremeKey(fn(item))
		return firstOf(new SortedKeysStage(this.#stage, key, extremeFirst(sign)))
	}

	#matching(caller: string, fn: Callback): Stage {
		return new FilterStage(this.#stage, checked(caller, fn))
	}

	/** A raw object is found by its reactive form, as in a reactive array. */
	#heldForm(item: unknown): unknown {
		const proxy = findRecord(item)?.proxy
		return proxy && !this.value.includes(item) ? proxy : item
	}
}

function firstOf(stage: Stage): Derived<unknown> {
	return new DerivedNode(() => {
		const { items } = stage.read()
		return items.size ? items.at(0) : undefined
	})
}
