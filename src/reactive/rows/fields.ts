import type { Part } from './seating'

const BITS = 32

/** Gives a bit to each key of each part that a callback reads, so that a row's reads are one integer. */
export class Fields {
	private readonly parts: Part[] = []
	private readonly keys: PropertyKey[] = []
	/** By the index of a part. */
	private readonly partBits: number[] = []

	get isFull(): boolean {
		return this.keys.length === BITS
	}

	/** Zero if it has none. */
	bitOf(part: Part, key: PropertyKey): number {
		const { parts, keys } = this
		for (let index = 0; index < keys.length; index++)
			if (parts[index] === part && keys[index] === key) return 1 << index
		return 0
	}

	/** Zero if no bit is left. */
	add(part: Part, key: PropertyKey): number {
		if (this.isFull) return 0
		const bit = 1 << this.keys.length
		this.parts.push(part)
		this.keys.push(key)
		while (this.partBits.length <= part.index) this.partBits.push(0)
		this.partBits[part.index] |= bit
		return bit
	}

	bitsOf({ index }: Part): number {
		return index < this.partBits.length ? this.partBits[index] : 0
	}

	keyOf(bit: number): PropertyKey {
		return this.keys[BITS - 1 - Math.clz32(bit)]
	}
}
