import { same } from '../../shared/same'
import type { CountedTree } from './counted-tree'

/** At `index`, `removed` gave way to `added`. */
export interface Splice {
	readonly index: number
	readonly removed: readonly unknown[]
	readonly added: readonly unknown[]
}

/** A stretch of an earlier list: `length` items from `start` on, of `removed` or else of a later list. */
interface Piece {
	readonly removed: readonly unknown[] | undefined
	readonly start: number
	readonly length: number
}

/** The item that was at `position` before `splices`. */
function formerItem(splices: Splice[], items: CountedTree<unknown>, position: number): unknown {
	let now = position
	for (const { index, removed, added } of splices) {
		if (now < index) continue
		if (now < index + removed.length) return removed[now - index]
		now += added.length - removed.length
	}
	return items.at(now)
}

/** True if every item was put in as often as it was taken out. */
function balance(splices: Splice[]): boolean {
	const counts = new Map<unknown, number>()
	for (const { removed, added } of splices) {
		for (const item of removed) counts.set(item, (counts.get(item) ?? 0) - 1)
		for (const item of added) counts.set(item, (counts.get(item) ?? 0) + 1)
	}
	for (const count of counts.values()) if (count) return false
	return true
}

/** Rewrites `pieces`, which refer to a list, with the pieces that this list is itself made of. */
function compose(pieces: Piece[], list: Piece[]): Piece[] {
	const composed: Piece[] = []
	let slot = 0
	let slotStart = 0
	for (const piece of pieces) {
		if (piece.removed) composed.push(piece)
		else
			for (let at = piece.start, end = at + piece.length; at < end; ) {
				while (slotStart + list[slot].length <= at) slotStart += list[slot++].length
				const { removed, start, length } = list[slot]
				const stop = Math.min(end, slotStart + length)
				composed.push({ removed, start: start + at - slotStart, length: stop - at })
				at = stop
			}
	}
	return composed
}

/** The list before `splices`, in pieces of the list after them. The last piece has no end. */
function undo(splices: Splice[]): Piece[] {
	const half = splices.length >> 1
	if (half) return compose(undo(splices.slice(0, half)), undo(splices.slice(half)))
	const [{ index, removed, added }] = splices
	return [
		{ removed: undefined, start: 0, length: index },
		{ removed, start: 0, length: removed.length },
		{ removed: undefined, start: index + added.length, length: Infinity },
	]
}

/** True if `splices`, which led to `items`, left the list as it was. */
export function cancelOut(splices: Splice[], items: CountedTree<unknown>): boolean {
	let growth = 0
	let first = Infinity
	for (const { index, removed, added } of splices) {
		growth += added.length - removed.length
		first = Math.min(first, index)
	}
	if (growth) return false
	// Nearly always the first place that was touched settles it.
	if (first < items.size && !same(formerItem(splices, items, first), items.at(first))) return false
	if (!balance(splices)) return false
	let position = 0
	for (const { removed, start, length } of undo(splices)) {
		// What has not moved need not be looked at.
		if (removed || start !== position)
			for (let offset = 0; offset < length; offset++) {
				const former = removed ? removed[start + offset] : items.at(start + offset)
				if (!same(former, items.at(position + offset))) return false
			}
		position += length
	}
	return true
}
