import { NO_BYTES, NO_FLOATS, widened, widenedArray } from '../../shared/columns'

// What a slot holds.
const NOTHING = 0
const FALSE = 1
const TRUE = 2
const NUMBER = 3
const OTHER = 4

/** A value for some of the slots. A boolean takes a byte, and a number is not boxed. */
export class Results {
	private tags = NO_BYTES
	private numbers = NO_FLOATS
	private others: unknown[] = []

	get capacity(): number {
		return this.tags.length
	}

	reserve(capacity: number): void {
		this.tags = widened(this.tags, capacity)
	}

	has(slot: number): boolean {
		return this.tags[slot] > NOTHING
	}

	get(slot: number): unknown {
		const tag = this.tags[slot]
		if (tag === NUMBER) return this.numbers[slot]
		return tag === OTHER ? this.others[slot] : tag === TRUE
	}

	/** The number in `slot`, or `NaN` for any other value. */
	numberAt(slot: number): number {
		return this.tags[slot] === NUMBER ? this.numbers[slot] : NaN
	}

	set(slot: number, value: unknown): void {
		this.delete(slot)
		if (typeof value === 'boolean') this.tags[slot] = value ? TRUE : FALSE
		else if (typeof value === 'number') {
			if (slot >= this.numbers.length) this.numbers = widened(this.numbers, this.capacity)
			this.tags[slot] = NUMBER
			this.numbers[slot] = value
		} else {
			if (slot >= this.others.length) this.others = widenedArray(this.others, this.capacity)
			this.tags[slot] = OTHER
			this.others[slot] = value
		}
	}

	delete(slot: number): void {
		if (this.tags[slot] === OTHER) this.others[slot] = undefined
		this.tags[slot] = NOTHING
	}

	clear(): void {
		this.tags = NO_BYTES
		this.numbers = NO_FLOATS
		this.others = []
	}
}
