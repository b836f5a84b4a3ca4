import type { Results } from './results'
import type { SlotList } from './slot-list'

export type Comparison = (a: unknown, b: unknown) => number

/** The bound of a gap that reaches an end of the list. */
const OPEN: unique symbol = /* @__PURE__ */ Symbol()
/** A gap this short is sorted and not split. */
const SHORT = 64
const SAMPLES = 31
/** A gap that has been split this often is sorted, which bounds the cost of bad pivots. */
const MOST_SPLITS = 48

/** The keys strictly between two others, whose slots are yet to be sorted. */
interface Gap {
	readonly low: unknown
	readonly high: unknown
	readonly splits: number
}

/**
 * Keeps a list sorted by key as far as it has been read. The rest lies in gaps: each is in its right
 * place as a whole, and keeps its slots in input order, so that a stable split leaves ties in order.
 * A comparison that throws leaves the list as it was.
 */
export class LazyOrder {
	compare: Comparison
	/** In the order of their keys. */
	private gaps: Gap[] = []

	constructor(
		private readonly list: SlotList,
		private readonly keys: Results,
		compare: Comparison,
	) {
		this.compare = compare
	}

	/** The list has been filled anew, in input order. */
	restart(): void {
		this.gaps = [{ low: OPEN, high: OPEN, splits: 0 }]
	}

	/** The index at which `slot` is to be inserted. */
	placeFor(slot: number, input: SlotList): number {
		const { keys, compare } = this
		const key = keys.get(slot)
		const at = this.gapHolding(key)
		const gap = at < 0 ? undefined : this.gaps[at]
		const isLater = input.isAfter(slot)
		return this.list.search((other) => {
			const otherKey = keys.get(other)
			const order = gap ? this.sideOf(gap, otherKey) : compare(otherKey, key)
			return order ? order > 0 : isLater(other)
		})
	}

	/** True if both keys lie in one gap, where a slot's place does not depend on its key. */
	shareGap(a: unknown, b: unknown): boolean {
		const at = this.gapHolding(a)
		return at >= 0 && this.sideOf(this.gaps[at], b) === 0
	}

	/** How many slots have a key before `key`. They are then the first in the list. */
	countBefore(key: unknown): number {
		for (let at = this.gapHolding(key); at >= 0; at = this.gapHolding(key)) {
			const [from, to] = this.rangeOf(this.gaps[at])
			this.refine(at, from, to, SAMPLES >> 1)
		}
		return this.list.search((slot) => this.compare(this.keys.get(slot), key) >= 0)
	}

	/**
	 * Sorts the indexes from `start` up to `end`. It takes in their two neighbours, so that no gap,
	 * however empty, is left between two stretches that a reader holds as one.
	 */
	settle(start: number, end: number): void {
		const { list, keys } = this
		while (this.gaps.length) {
			const at = start > 0 ? this.firstGapEndingAfter(keys.get(list.at(start - 1))) : 0
			const gap = this.gaps[at]
			if (!gap || (end < list.size && this.sideOf(gap, keys.get(list.at(end))) < 0)) return
			const [from, to] = this.rangeOf(gap)
			const first = (Math.max(start, from) - from) / (to - from)
			const last = (Math.min(end, to) - from) / (to - from)
			if (last - first > 0.5) this.refine(at, from, to)
			// A pivot just outside what is wanted cuts off most of the rest.
			else if (first + last < 1) this.refine(at, from, to, Math.ceil(last * SAMPLES))
			else this.refine(at, from, to, Math.floor(first * SAMPLES) - 1)
		}
	}

	/** Negative if `key` comes before the gap, positive if after, and zero if it is inside. */
	private sideOf({ low, high }: Gap, key: unknown): number {
		if (low !== OPEN && !(this.compare(key, low) > 0)) return -1
		return high === OPEN || this.compare(key, high) < 0 ? 0 : 1
	}

	private firstGapEndingAfter(key: unknown): number {
		let low = 0
		for (let high = this.gaps.length; low < high; ) {
			const middle = (low + high) >> 1
			const bound = this.gaps[middle].high
			if (bound === OPEN || this.compare(key, bound) < 0) high = middle
			else low = middle + 1
		}
		return low
	}

	/** Negative if there is none. */
	private gapHolding(key: unknown): number {
		const at = this.firstGapEndingAfter(key)
		return at < this.gaps.length && this.sideOf(this.gaps[at], key) === 0 ? at : -1
	}

	private rangeOf(gap: Gap): [from: number, to: number] {
		const { list, keys } = this
		const from = list.search((slot) => this.sideOf(gap, keys.get(slot)) >= 0)
		const to = list.search((slot) => this.sideOf(gap, keys.get(slot)) > 0)
		return [from, Math.max(from, to)]
	}

	/** Splits a gap at the sample of that rank. With none, or if the gap is not worth it, sorts it. */
	private refine(at: number, from: number, to: number, sampleRank?: number): void {
		const { low, high, splits } = this.gaps[at]
		const slots = this.list.slice(from, to)
		if (sampleRank === undefined || slots.length <= SHORT || splits === MOST_SPLITS) {
			this.list.rearrange(from, Int32Array.from(this.sorted(Array.from(slots))))
			this.gaps.splice(at, 1)
			return
		}
		const samples: number[] = []
		for (let index = 0; index < SAMPLES; index++)
			samples.push(slots[Math.floor(((index + 0.5) * slots.length) / SAMPLES)])
		const pivot = this.keys.get(this.sorted(samples)[Math.min(sampleRank, SAMPLES - 1)])
		this.partition(slots, pivot)
		this.list.rearrange(from, slots)
		this.gaps.splice(
			at,
			1,
			{ low, high: pivot, splits: splits + 1 },
			{ low: pivot, high, splits: splits + 1 },
		)
	}

	private sorted(slots: number[]): number[] {
		const { keys, compare } = this
		return slots.sort((a, b) => compare(keys.get(a), keys.get(b)))
	}

	/** Puts the slots before the pivot first, then its ties, then the rest, each in their order. */
	private partition(slots: Int32Array, pivot: unknown): void {
		const { keys, compare } = this
		const { length } = slots
		// The later ones fill this from the front, and the ties from the back.
		const moved = new Int32Array(length)
		let earlier = 0
		let later = 0
		let ties = length
		for (let index = 0; index < length; index++) {
			const slot = slots[index]
			const order = compare(keys.get(slot), pivot)
			if (order < 0) slots[earlier++] = slot
			else if (order > 0) moved[later++] = slot
			else moved[--ties] = slot
		}
		slots.set(moved.subarray(ties).reverse(), earlier)
		slots.set(moved.subarray(0, later), length - later)
	}
}
