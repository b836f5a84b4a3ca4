const FREE = 0
const DELETED = -1

/** Drawn once, so that no fixed input makes every value collide. */
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)()

// Two views of the same eight bytes, to read the bits of a number.
const asDouble = /* @__PURE__ */ new Float64Array(1)
const asWords = /* @__PURE__ */ (() => new Int32Array(asDouble.buffer))()

/** Equal numbers hash alike: `0` and `-0`, and every `NaN`. */
function hashOf(value: number): number {
	let bits = value | 0
	if (bits !== value && !Number.isNaN(value)) {
		asDouble[0] = value
		bits = asWords[0] ^ Math.imul(asWords[1] ^ SEED, 0xc2b2ae35)
	}
	const mixed = Math.imul(bits ^ SEED, 0x9e3779b1)
	return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)
}

const POOL_BYTES = 32_768
let pool: ArrayBuffer | undefined
let poolUsed = 0

/** A buffer of its own costs more than a small table's work, so those are cut from a shared one. */
function freeSlots(count: number): Int32Array {
	const bytes = count * Int32Array.BYTES_PER_ELEMENT
	if (bytes > POOL_BYTES / 4) return new Int32Array(count)
	if (!pool || poolUsed + bytes > POOL_BYTES) {
		pool = new ArrayBuffer(POOL_BYTES)
		poolUsed = 0
	}
	poolUsed += bytes
	return new Int32Array(pool, poolUsed - bytes, count)
}

/**
 * A set of numbers taken from one array, by open addressing. It is sized once, whereas a `Set`
 * cannot be told its size and spends most of its time growing.
 */
export class NumberIndex {
	readonly #values: readonly number[]
	/** Each slot is `FREE`, `DELETED`, or one more than a position in `#values`. At most half full. */
	readonly #slots: Int32Array
	/** Leaves as many bits of a hash as it takes to name a slot. */
	readonly #shift: number

	/** Starts empty. */
	constructor(values: readonly number[]) {
		this.#values = values
		this.#shift = Math.clz32(values.length | 1) - 1
		this.#slots = freeSlots(2 ** (32 - this.#shift))
	}

	/** The slot that holds the value, or else the free one where it belongs. */
	#find(value: number): number {
		const slots = this.#slots
		let slot = hashOf(value) >>> this.#shift
		for (; slots[slot] !== FREE; slot = (slot + 1) & (slots.length - 1)) {
			if (slots[slot] === DELETED) continue
			const held = this.#values[slots[slot] - 1]
			if (held === value || (Number.isNaN(held) && Number.isNaN(value))) break
		}
		return slot
	}

	/** Adds the value at this position of the array, and tells whether it was new. */
	add(position: number): boolean {
		const slot = this.#find(this.#values[position])
		if (this.#slots[slot] !== FREE) return false
		this.#slots[slot] = position + 1
		return true
	}

	has(value: unknown): boolean {
		return typeof value === 'number' && this.#slots[this.#find(value)] !== FREE
	}

	delete(value: unknown): boolean {
		if (typeof value !== 'number') return false
		const slot = this.#find(value)
		if (this.#slots[slot] === FREE) return false
		this.#slots[slot] = DELETED
		return true
	}
}
