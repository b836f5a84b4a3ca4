import { isObject } from '../../../shared/is-object'
import { position } from '../../../shared/position'
import { same } from '../../../shared/same'
import { quietly } from '../../graph/scope'
import { copyRange } from '../copy-range'
import {
	convertAll,
	iterateWhole,
	type StandIn,
	type StandIns,
	visitWhole,
	wrapAll,
} from '../methods'
import type { Method } from '../record'
import { findRecord, unwrap } from '../registry'
import { type ArrayRecord, syncItems } from './array-record'

/** Passing on more items than this as arguments could overflow a stack that holds them once already. */
const MOST_PASSED = 10_000

/** Calls a mutator whose last arguments are `added`, the items that it puts in at `index`. */
function applyNative(
	raw: unknown[],
	native: Method,
	args: unknown[],
	index: number,
	added: unknown[],
): unknown {
	if (added.length <= MOST_PASSED) return native.apply(raw, args)
	const result = native.apply(raw, args.slice(0, -added.length))
	raw.length += added.length
	Array.prototype.copyWithin.call(raw, index + added.length, index)
	for (let offset = 0; offset < added.length; offset++) raw[index + offset] = added[offset]
	return typeof result === 'number' ? raw.length : result
}

/**
 * Every mutator comes to this: `count` items at `index` give way to `added`. With `args`, the
 * built-in method makes the change; without, the items that differ are written one by one.
 */
function replace(
	record: ArrayRecord,
	native: Method,
	index: number,
	count: number,
	added: unknown[],
	args?: unknown[],
): unknown {
	const { raw } = record
	const { length } = raw
	const resizes = count !== added.length
	let first = resizes ? 0 : count
	let end = resizes ? added.length : 0
	let relisted = resizes
	if (!resizes)
		for (let offset = 0; offset < count; offset++) {
			const holeMoves = offset in added !== index + offset in raw
			if (!holeMoves && same(added[offset], unwrap(raw[index + offset]))) continue
			relisted ||= holeMoves
			first = Math.min(first, offset)
			end = offset + 1
		}
	if (!resizes && !end) return args ? applyNative(raw, native, args, index, added) : record.proxy

	const start = index + first
	const mutation = record.taps?.beforeMutator(
		native.name,
		start,
		resizes ? count : end - first,
		copyRange(added, first, end),
	)
	record.beforeWrite()
	let result: unknown = record.proxy
	if (args) result = applyNative(raw, native, args, index, added)
	else
		for (let offset = first; offset < end; offset++)
			if (offset in added) raw[index + offset] = added[offset]
			else delete raw[index + offset]
	syncItems(record, start, resizes ? Math.max(length, raw.length) : index + end, relisted)
	record.commit(mutation)
	return result
}

/**
 * On a sealed array, or one given a special item, a mutator can fail part-way. A position that is an
 * object runs the user's code when converted. Such a call goes through the traps, step by step.
 */
function mutator(standIn: StandIn<ArrayRecord>, positions?: number[]): StandIn<ArrayRecord> {
	return (record, args, native) =>
		Object.isExtensible(record.raw) &&
		!(record.irregular && record.kind.methods) &&
		!positions?.some((index) => runsCode(args[index]))
			? standIn(record, convertAll(args, unwrap), native)
			: quietly(() => native.apply(record.proxy, args))
}

function runsCode(position: unknown): boolean {
	return isObject(position) || typeof position === 'function'
}

function removeOne(record: ArrayRecord, native: Method, index: number, args: unknown[]): unknown {
	return record.wrap(replace(record, native, index, record.raw.length ? 1 : 0, [], args))
}

function splice(record: ArrayRecord, args: unknown[], native: Method): unknown {
	const { length } = record.raw
	const index = position(args[0], length)
	const wanted = args.length === 1 ? length : Math.trunc(args[1] as number) || 0
	const count = Math.min(Math.max(wanted, 0), length - index)
	return wrapAll(record, replace(record, native, index, count, args.slice(2), args))
}

function reorder(record: ArrayRecord, args: unknown[], native: Method): unknown {
	const items = copyRange(record.raw, 0, Infinity)
	return quietly(() => {
		// Only a comparison needs the reactive forms.
		native.apply(native.name === 'sort' ? wrapAll(record, items) : items, args)
		return replace(record, native, 0, items.length, convertAll(items, unwrap))
	})
}

function fill(record: ArrayRecord, [value, from, to]: unknown[], native: Method): unknown {
	const { length } = record.raw
	const index = position(from, length)
	const count = Math.max(position(to, length, length) - index, 0)
	return replace(record, native, index, count, new Array(count).fill(value))
}

function copyWithin(record: ArrayRecord, [target, from, to]: unknown[], native: Method): unknown {
	const { raw } = record
	const { length } = raw
	const index = position(target, length)
	const start = position(from, length)
	const items = copyRange(
		raw,
		start,
		Math.min(position(to, length, length), start + length - index),
	)
	return replace(record, native, index, items.length, convertAll(items, unwrap))
}

function reduce(record: ArrayRecord, args: unknown[], native: Method): unknown {
	record.trackWhole()
	const [callback] = args
	// With no initial value, the first item stands in for one.
	let seeded = args.length > 1
	if (typeof callback === 'function')
		args[0] = (total: unknown, item: unknown, index: number): unknown => {
			const previous = seeded ? total : record.wrap(total)
			seeded = true
			return callback(previous, record.wrap(item), index, record.proxy)
		}
	const result = native.apply(record.raw, args)
	return seeded ? result : record.wrap(result)
}

/** An array made from reactive items holds proxies, so both forms are looked for. */
function search(record: ArrayRecord, [item, ...rest]: unknown[], native: Method): unknown {
	record.trackWhole()
	const itemRecord = findRecord(item)
	// Two searches must not convert their start twice.
	if (itemRecord && runsCode(rest[0])) return native.call(record.proxy, itemRecord.proxy, ...rest)
	const found = native.call(record.raw, itemRecord?.raw ?? item, ...rest)
	if (!itemRecord || found === true) return found
	const other = native.call(record.raw, itemRecord.proxy, ...rest)
	if (found === false || found === -1) return other
	const pick = other === -1 || native.name === 'lastIndexOf' ? Math.max : Math.min
	return pick(found as number, other as number)
}

export function arrayStandIns(): StandIns<ArrayRecord> {
	return {
		push: mutator((record, args, native) =>
			replace(record, native, record.raw.length, 0, args, args),
		),
		unshift: mutator((record, args, native) => replace(record, native, 0, 0, args, args)),
		pop: mutator((record, args, native) => removeOne(record, native, record.raw.length - 1, args)),
		shift: mutator((record, args, native) => removeOne(record, native, 0, args)),
		splice: mutator(splice, [0, 1]),
		'sort reverse': mutator(reorder),
		fill: mutator(fill, [1, 2]),
		copyWithin: mutator(copyWithin, [0, 1, 2]),
		'forEach map flatMap some every findIndex findLastIndex': visitWhole,
		'find findLast': (record, args, native) => record.wrap(visitWhole(record, args, native)),
		filter: (record, args, native) => wrapAll(record, visitWhole(record, args, native)),
		'reduce reduceRight': reduce,
		'includes indexOf lastIndexOf': search,
		'values entries': iterateWhole,
		keys(record, _args, native) {
			record.get(record.raw, 'length', record.proxy)
			return native.call(record.raw)
		},
		slice(record, args, native) {
			record.trackWhole()
			return wrapAll(record, native.apply(record.raw, args))
		},
		'concat flat join toLocaleString toReversed toSorted toSpliced with'(record, args, native) {
			record.trackWhole()
			return native.apply(record.proxy, args)
		},
	}
}
