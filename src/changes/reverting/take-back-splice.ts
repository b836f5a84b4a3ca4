import { unwrap } from '../../reactive'
import { findRecord, type SpliceChange, type StateRecord } from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { same } from '../../shared/same'
import { isSame } from '../data'
import { replaceRange } from '../edit'
import { rewriteList } from '../rewrite-list'
import { EDGE, type Write } from './write'

/** A longer list is taken to be mostly holes, and is not searched. */
const LONGEST_SEARCHED = 2 ** 24

/** So many removed items are each looked for in the list, in place of one pass for all. */
const MOST_LOOKED_FOR = 16

/** A quick test for `item` in either of its forms. */
function matcher(item: unknown): (candidate: unknown) => boolean {
	const record = findRecord(item)
	if (record) return (candidate) => candidate === record.raw || candidate === record.proxy
	return (candidate) => same(candidate, item)
}

function standsAt(list: unknown[], at: number, { added }: SpliceChange): boolean {
	if (at + added.length > list.length) return false
	const stands = (offset: number): boolean => isSame(list[at + offset], added[offset])
	if (added.length > LONGEST_SEARCHED) return Object.keys(added).map(Number).every(stands)
	for (let offset = 0; offset < added.length; offset++) if (!stands(offset)) return false
	return true
}

function isIn(list: unknown[], item: unknown): boolean {
	const record = findRecord(item)
	if (record) return list.includes(record.raw) || list.includes(record.proxy)
	return isObject(item) && list.includes(item)
}

function isUndisturbed(list: unknown[], write: Write, change: SpliceChange): boolean {
	const { index, added } = change
	return (
		list.length === write.length &&
		standsAt(list, index, change) &&
		(write.before === EDGE || isSame(list[index - 1], write.before)) &&
		(write.after === EDGE || isSame(list[index + added.length], write.after))
	)
}

/**
 * Where the change is now: among the places that start with its first item, the one that its
 * neighbours vouch for best, and then the nearest. An end of the list vouches less than an item.
 */
function locate(
	list: unknown[],
	write: Write,
	change: SpliceChange,
): { at: number; score: number } {
	const { index, added } = change
	const [isFirst, isBefore, isAfter] = [added[0], write.before, write.after].map(matcher)
	const highest = (write.before === EDGE ? 1 : 2) + (write.after === EDGE ? 1 : 2)
	const last = list.length - added.length
	const best = { at: -1, score: -1 }
	const consider = (at: number): void => {
		if (at < 0 || at > last || (added.length && !isFirst(list[at]))) return
		const score =
			(at === 0 ? +(write.before === EDGE) : 2 * +isBefore(list[at - 1])) +
			(at === last ? +(write.after === EDGE) : 2 * +isAfter(list[at + added.length]))
		if (score > best.score) Object.assign(best, { at, score })
	}
	const farthest = Math.max(index, last - index)
	for (let distance = 0; distance <= farthest && best.score < highest; distance++) {
		consider(index + distance)
		consider(index - distance)
	}
	return best
}

/** The indexes of each of `items` in `list`, in the order to take them in: from `start` on, then back from it. */
function indexesOf(list: unknown[], items: unknown[], start: number): Map<unknown, number[]> {
	const indexes = new Map<unknown, number[]>(items.map((item) => [item, []]))
	for (let index = 0; index < start; index++) indexes.get(unwrap(list[index]))?.push(index)
	for (let index = list.length - 1; index >= start; index--)
		indexes.get(unwrap(list[index]))?.push(index)
	return indexes
}

/** For each removed item, the offset of the added item that it became or gave way to, if any. */
function successorsOf(removed: unknown[], added: unknown[]): (number | undefined)[] {
	const offsets = indexesOf(added, removed, 0)
	const moved = removed.map((item) => offsets.get(item)?.pop())
	const taken = new Set(moved)
	const newcomers = [...added.keys()].filter((offset) => !taken.has(offset)).values()
	return moved.map((offset) => offset ?? newcomers.next().value)
}

/**
 * For a change that others have broken up. The added items that are left give their places to the
 * removed ones, in the old order. One whose successor has gone stays out.
 */
function takeBackItems(
	record: StateRecord,
	change: SpliceChange,
	start: number,
	gone: Set<unknown>,
): void {
	const list = record.raw as unknown[]
	const [removed, added] = [change.removed, change.added].map((items) => Array.from(items, unwrap))
	const indexes = indexesOf(list, [...added, ...removed], start)
	const places = added.map((item) => indexes.get(item)?.pop())
	const successors = successorsOf(removed, added)
	const inherited = successors.flatMap((offset) => places[offset ?? -1] ?? []).sort((a, b) => a - b)
	/** What each index is to hold in place of its item. */
	const contents = new Map<number, unknown[]>()
	for (const place of places) if (place !== undefined) contents.set(place, [])
	const leading: unknown[] = []
	let [latest, used] = [leading, 0]
	removed.forEach((item, offset) => {
		const successor = successors[offset]
		if (successor === undefined) {
			const isBack = isObject(item) && indexes.get(item)?.length
			if (!isBack && !gone.has(item)) latest.push(item)
		} else if (places[successor] !== undefined) {
			latest = contents.get(inherited[used++]) as unknown[]
			latest.push(gone.has(item) ? added[successor] : item)
		}
	})
	added.forEach((item, offset) => {
		if (places[offset] === undefined && isObject(item)) gone.add(item)
	})
	const next: unknown[] = []
	const leadingAt = inherited[0] ?? start
	for (let index = 0; index <= list.length; index++) {
		if (index === leadingAt) for (const item of leading) next.push(item)
		if (index < list.length)
			for (const item of contents.get(index) ?? [list[index]]) next.push(item)
	}
	rewriteList(record, next)
}

/** A number or a string that was assigned has no identity to follow, so it is known by its place. */
function takeBackAssignment(record: StateRecord, write: Write, change: SpliceChange): void {
	const list = record.raw as unknown[]
	const { at, score } =
		list.length === write.length ? { at: change.index, score: 1 } : locate(list, write, change)
	if (score < 1 && at !== change.index) return
	for (let offset = 0; offset < change.added.length; offset++)
		if (same(list[at + offset], change.added[offset]))
			replaceRange(record, at + offset, 1, change.removed.slice(offset, offset + 1))
}

/** `gone` gathers the objects that others have taken out or replaced, which no earlier write may put back. */
export function takeBackSplice(write: Write, change: SpliceChange, gone: Set<unknown>): void {
	const record = write.subject as StateRecord
	const list = record.raw as unknown[]
	const { index, removed, added, method } = change
	const restoresGone = gone.size > 0 && removed.some((item) => gone.has(unwrap(item)))
	const isFound =
		isUndisturbed(list, write, change) ||
		// An object that is at its index still needs no neighbour to vouch for it.
		(isObject(added[0]) && !removed.length && standsAt(list, index, change))
	if (isFound && !restoresGone) replaceRange(record, index, added.length, removed)
	else if (Math.max(list.length, removed.length, added.length) > LONGEST_SEARCHED) return
	else if (
		(method === 'set' || method === 'fill') &&
		removed.length === added.length &&
		!isObject(added[0])
	)
		takeBackAssignment(record, write, change)
	else {
		const { at } = locate(list, write, change)
		const isWhole = at >= 0 && standsAt(list, at, change) && removed.length <= MOST_LOOKED_FOR
		if (isWhole && !restoresGone && !removed.some((item) => isIn(list, item)))
			replaceRange(record, at, added.length, removed)
		else takeBackItems(record, change, at < 0 ? Math.min(index, list.length) : at, gone)
	}
}
