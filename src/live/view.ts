import { type Derived, derived } from '../reactive'
import { findRecord } from '../reactive/internal'
import { compare } from '../shared/compare'
import { disposeKey } from '../shared/dispose'
import { expectFunction } from '../shared/expect-function'
import { inspectKey } from '../shared/inspect-key'
import { isObject } from '../shared/is-object'
import { valueKey } from '../shared/value-key'
import type { Callback } from './engine/row-stage'
import { select } from './engine/select'
import { DisposedStage, type Stage } from './engine/stage'
import { KeyedMap } from './keyed-map'
import { planOrder } from './keys/sort-order'
import { labelled, printable } from './print'
import { BetweenStage } from './stages/between'
import { ConcatStage } from './stages/concat'
import { FilterStage } from './stages/filter'
import { UniqueStage } from './stages/gather'
import { GroupByStage } from './stages/group-by'
import { KeyByStage } from './stages/key-by'
import { FlatMapStage, MapStage } from './stages/map'
import { ReverseStage } from './stages/reverse'
import { SliceStage } from './stages/slice'
import { SortStage } from './stages/sort'
import { ExtremeStage, SortByStage } from './stages/sort-by'
import { listRecordOf, SourceStage } from './stages/source'
import { SumStage } from './stages/sum'
import { valuesGetter, WhereInStage } from './stages/where-in'
import type { Comparison } from './structures/lazy-order'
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
	#stage: Stage

	constructor(stage: Stage) {
		this.#stage = stage
	}

	static stageOf(value: unknown): Stage | undefined {
		return isObject(value) && #stage in value ? value.#stage : undefined
	}

	get value(): readonly unknown[] {
		return this.#stage.readArray()
	}

	get length(): number {
		return this.#stage.readSize()
	}

	at(index: number): unknown {
		return select(() => {
			const output = this.#stage.read()
			const whole = Math.trunc(index) || 0
			const position = whole < 0 ? output.size + whole : whole
			return position >= 0 && position < output.size ? output.itemAt(position) : undefined
		})
	}

	[Symbol.iterator](): Iterator<unknown> {
		return this.value.values()
	}

	toJSON(): readonly unknown[] {
		return this.value
	}

	toString(): string {
		return this.value.join()
	}

	get [valueKey](): true {
		return true
	}

	[inspectKey](): unknown {
		return printable('View', () => labelled(this.value))
	}

	map(fn: Callback): LiveView {
		return new LiveView(new MapStage(this.#stage, checked('map', fn)))
	}

	filter(fn: Callback): LiveView {
		return new LiveView(new FilterStage(this.#stage, checked('filter', fn)))
	}

	flatMap(fn: Callback): LiveView {
		expectFunction('flatMap', fn)
		return new LiveView(new FlatMapStage(this.#stage, (item) => flattened(fn(item))))
	}

	unique(key?: Callback): LiveView {
		if (key !== undefined) expectFunction('unique', key)
		return new LiveView(new UniqueStage(this.#stage, key))
	}

	whereIn(key: Callback, values: unknown): LiveView {
		return new LiveView(
			new WhereInStage(this.#stage, checked('whereIn', key), valuesGetter(values)),
		)
	}

	between(key: Callback, low?: unknown, high?: unknown): LiveView {
		return new LiveView(new BetweenStage(this.#stage, checked('between', key), low, high))
	}

	sortBy(key: Callback, order?: unknown): LiveView {
		return new LiveView(new SortByStage(this.#stage, checked('sortBy', key), planOrder(order)))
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
		const createView = (group: Stage): LiveView => new LiveView(group)
		return new KeyedMap(
			new GroupByStage(this.#stage, checked('groupBy', key), createView),
			'groupBy',
		)
	}

	keyBy(key: Callback): ReadonlyMap<unknown, unknown> {
		return new KeyedMap(new KeyByStage(this.#stage, checked('keyBy', key)), 'keyBy')
	}

	count(fn?: Callback): Derived<number> {
		const stage = fn === undefined ? this.#stage : this.#matching('count', fn)
		return derived(() => stage.read().size)
	}

	sum(fn = itself): Derived<number> {
		const stage = new SumStage(this.#stage, checked('sum', fn), 'sum')
		return derived(() => stage.readSum().total)
	}

	average(fn = itself): Derived<number> {
		const stage = new SumStage(this.#stage, checked('average', fn), 'average')
		return derived(() => {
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
		return derived(() => stage.read().size > 0)
	}

	every(fn: Callback): Derived<boolean> {
		expectFunction('every', fn)
		const stage = this.#matching('every', (item) => !fn(item))
		return derived(() => stage.read().size === 0)
	}

	find(fn: Callback): Derived<unknown> {
		const stage = this.#matching('find', fn)
		return derived(() => (stage.read().size ? stage.output.itemAt(0) : undefined))
	}

	indexOf(item: unknown, ...rest: [number?]): Derived<number> {
		return derived(() => this.value.indexOf(this.#heldForm(item), ...rest))
	}

	lastIndexOf(item: unknown, ...rest: [number?]): Derived<number> {
		return derived(() => this.value.lastIndexOf(this.#heldForm(item), ...rest))
	}

	includes(item: unknown, ...rest: [number?]): Derived<boolean> {
		return derived(() => this.value.includes(this.#heldForm(item), ...rest))
	}

	join(separator?: string): Derived<string> {
		return derived(() => this.value.join(separator))
	}

	reduce(fn: Callback, ...initial: []): Derived<unknown> {
		expectFunction('reduce', fn)
		return derived(() => this.value.reduce(fn, ...initial))
	}

	reduceRight(fn: Callback, ...initial: []): Derived<unknown> {
		expectFunction('reduceRight', fn)
		return derived(() => this.value.reduceRight(fn, ...initial))
	}

	dispose(): void {
		const stage = this.#stage
		// The stage shares a table with those before it, which a disposed view must not keep alive.
		this.#stage = new DisposedStage()
		stage.dispose()
	}

	[disposeKey](): void {
		this.dispose()
	}

	#extreme(fn: Callback, sign: 1 | -1): Derived<unknown> {
		const stage = new ExtremeStage(this.#stage, fn, sign)
		return derived(() => stage.readExtreme())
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
