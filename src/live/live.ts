import { KeyedMap } from './keyed-map'
import { listRecordOf, type Origin, SourceStage } from './stages/source'
import { LiveView } from './view'
import type { View } from './view-types'

type Items<T> = ReadonlyMap<unknown, T> | Iterable<T>

function originOf(result: unknown): Origin {
	const followed =
		LiveView.stageOf(result) ?? KeyedMap.valuesStageOf(result) ?? listRecordOf(result)
	if (followed) return followed
	if (typeof (result as Iterable<unknown>)?.[Symbol.iterator] !== 'function')
		throw new TypeError('live: the getter must return an iterable')
	return [...(result instanceof Map ? result.values() : (result as Iterable<unknown>))]
}

/**
 * A view of a reactive array, Set or Map (its values), or of whatever iterable a getter returns.
 *
 * @example
 * const open = live(() => state.orders).filter((order) => order.open)
 * const total = open.sum((order) => order.price)
 */
export function live<T>(source: ReadonlyMap<unknown, T> | (() => ReadonlyMap<unknown, T>)): View<T>
export function live<T>(
	source: readonly T[] | ReadonlySet<T> | View<T> | (() => Iterable<T>),
): View<T>
export function live(source: Items<unknown> | (() => Items<unknown>)): unknown {
	if (typeof source === 'function') return new LiveView(new SourceStage(() => originOf(source())))
	if (source instanceof KeyedMap) return live(() => source)
	const origin = LiveView.stageOf(source) ?? listRecordOf(source)
	if (origin) return new LiveView(new SourceStage(() => origin))
	throw new TypeError(
		Array.isArray(source) || source instanceof Set || source instanceof Map
			? 'live: the source is not reactive, so it would never change: wrap it in reactive(), or if it is a field read in a constructor, extend ReactiveBase'
			: 'live: expected a reactive array, Set or Map, or a getter',
	)
}
