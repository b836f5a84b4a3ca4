import { unwrap } from '../reactive'
import { forEachItem, type StateRecord } from '../reactive/internal'
import { hasHoles, isSame } from './data'
import { replaceRange } from './edit'

/** Each splice moves the rest of the list, so past this many one covers them all. */
const MOST_SPLICES = 2048

/** `count` items at `index` give way to those of the new list from `from` up to `to`. */
interface Edit {
	index: number
	count: number
	from: number
	to: number
}

/** The positions in `values` of a longest increasing subsequence, which leaves out what is negative. */
function longestIncreasing(values: number[]): number[] {
	const ends: number[] = []
	const previous = new Int32Array(values.length)
	values.forEach((value, position) => {
		if (value < 0) return
		let [low, high] = [0, ends.length]
		while (low < high) {
			const middle = (low + high) >>> 1
			if (values[ends[middle]] < value) low = middle + 1
			else high = middle
		}
		previous[position] = low ? ends[low - 1] : -1
		ends[low] = position
	})
	for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = previous[ends[at]]
	return ends
}

/** Leaves as many items in place as can be. */
function spliceEdits(old: unknown[], next: unknown[], whole: Edit): Edit[] {
	const end = whole.index + whole.count
	// For each value its first index, and for each index the next that has the same.
	const firsts = new Map<unknown, number>()
	const laters = new Int32Array(whole.count)
	for (let index = end - 1; index >= whole.index; index--) {
		const item = unwrap(old[index])
		laters[index - whole.index] = firsts.get(item) ?? -1
		firsts.set(item, index)
	}
	const origins = next.slice(whole.from, whole.to).map((value) => {
		const item = unwrap(value)
		const origin = firsts.get(item) ?? -1
		if (origin < 0 || !isSame(old[origin], item)) return -1
		firsts.set(item, laters[origin - whole.index])
		return origin
	})
	const edits: Edit[] = []
	let { index, from } = whole
	for (const position of [...longestIncreasing(origins), origins.length]) {
		const [origin, to] = [origins[position] ?? end, whole.from + position]
		if (origin > index || to > from) edits.push({ index, count: origin - index, from, to })
		index = origin + 1
		from = to + 1
	}
	return edits
}

/** Moves nothing, in a list that keeps its length. */
function overwriteEdits(old: unknown[], next: unknown[], whole: Edit): Edit[] {
	const edits: Edit[] = []
	for (let index = whole.from; index < whole.to; index++) {
		if (isSame(old[index], next[index])) continue
		const last = edits[edits.length - 1]
		if (last?.to !== index) edits.push({ index, count: 1, from: index, to: index + 1 })
		else last.count = ++last.to - last.from
	}
	return edits
}

function costOf(edits: Edit[]): number {
	return edits.reduce((sum, { count, from, to }) => sum + Math.max(count, to - from), 0)
}

function fewestEdits(old: unknown[], next: unknown[]): Edit[] {
	const shorter = Math.min(old.length, next.length)
	let [head, tail] = [0, 0]
	while (head < shorter && isSame(old[head], next[head])) head++
	while (head + tail < shorter && isSame(old[old.length - 1 - tail], next[next.length - 1 - tail]))
		tail++
	const whole = { index: head, count: old.length - head - tail, from: head, to: next.length - tail }
	if (!whole.count || whole.from === whole.to) return costOf([whole]) ? [whole] : []
	const overwrites = old.length === next.length ? overwriteEdits(old, next, whole) : undefined
	if (overwrites && costOf(overwrites) <= 2) return overwrites
	const splices = spliceEdits(old, next, whole)
	if (overwrites && costOf(overwrites) <= costOf(splices)) return overwrites
	const shifting = splices.filter(({ count, from, to }) => count !== to - from)
	return shifting.length > MOST_SPLICES ? [whole] : splices
}

/** True if both have the very same items and holes. */
export function hasSameItems(a: unknown[], b: unknown[]): boolean {
	if (a.length !== b.length) return false
	let balance = 0
	let isAlike = true
	forEachItem(a, (item, index) => {
		balance++
		isAlike &&= index in b && isSame(item, b[index])
	})
	forEachItem(b, () => balance--)
	return isAlike && !balance
}

/** Gives a list the items of `next`, writing as few as it can. */
export function rewriteList(record: StateRecord, next: unknown[]): void {
	const old = record.raw as unknown[]
	if (hasHoles(old) || hasHoles(next)) {
		if (!hasSameItems(old, next)) replaceRange(record, 0, old.length, next)
		return
	}
	// From last to first, so that the indexes hold.
	for (const { index, count, from, to } of fewestEdits(old, next).reverse())
		replaceRange(record, index, count, next.slice(from, to))
}
