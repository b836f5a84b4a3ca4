/** The part of `Set` that the set-like functions need. */
export interface Members {
	readonly size: number
	add(value: unknown): unknown
	has(value: unknown): boolean
	delete(value: unknown): boolean
}

/** Beyond this length, an array as long as the table would lose its flat storage. */
const MAX_TABLE_VALUES = 8_000_000

function isInt32(value: unknown): value is number {
	return typeof value === 'number' && (value | 0) === value
}

/**
 * An open-addressing table for 32-bit integers, the usual ids. It is sized once, whereas a `Set`
 * cannot be told its size and spends most of its time growing.
 */
class IntegerTable implements Members {
	size = 0
	/** At most half full. `undefined` ends a probe; `null`, left by a deletion, does not. */
	readonly #slots: (number | null | undefined)[]
	readonly #shift: number
	/** Differs from table to table, so that no fixed input makes every value collide. */
	readonly #seed = (Math.random() * 2 ** 30) | 0

	constructor(capacity: number) {
		this.#shift = Math.clz32(capacity) - 1
		this.#slots = new Array(1 << (32 - this.#shift))
	}

	/** The slot that holds the value, or else the free one where it belongs. */
	#find(value: number): number {
		const slots = this.#slots
		const mixed = Math.imul(value ^ this.#seed, 0x9e3779b1)
		let slot = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> this.#shift
		while (slots[slot] !== undefined && slots[slot] !== value)
			slot = (slot + 1) & (slots.length - 1)
		return slot
	}

	add(value: unknown): void {
		const integer = (value as number) | 0
		const slot = this.#find(integer)
		if (this.#slots[slot] !== undefined) return
		this.#slots[slot] = integer
		this.size++
	}

	has(value: unknown): boolean {
		return isInt32(value) && this.#slots[this.#find(value | 0)] !== undefined
	}

	delete(value: unknown): boolean {
		if (!isInt32(value)) return false
		const slot = this.#find(value | 0)
		if (this.#slots[slot] === undefined) return false
		this.#slots[slot] = null
		this.size--
		return true
	}
}

/** An empty table with room for the values, if they are all fit for one. */
function tableFor(values: readonly unknown[]): IntegerTable | undefined {
	if (values.length > MAX_TABLE_VALUES) return
	for (let i = 0; i < values.length; i++) if (!isInt32(values[i])) return
	return new IntegerTable(values.length)
}

export function membersOf(values: readonly unknown[]): Members {
	const table = tableFor(values)
	if (!table) return new Set(values)
	for (let i = 0; i < values.length; i++) table.add(values[i])
	return table
}

/** The first item for each distinct key, `keys[i]` being the key of `items[i]`. */
export function distinct<T>(items: readonly T[], keys: readonly unknown[] = items): T[] {
	const table = tableFor(keys)
	if (!table && keys === items) return [...new Set(items)]
	const seen: Members = table ?? new Set()
	const result: T[] = []
	for (let i = 0; i < keys.length; i++) {
		seen.add(keys[i])
		if (seen.size > result.length) result.push(items[i])
	}
	return result
}
