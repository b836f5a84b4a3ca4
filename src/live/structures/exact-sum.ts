/** Numbers this large are kept scaled down, so that no partial sum overflows. */
const HUGE = 2 ** 512

/** Adds `value` to `parts`: floats that do not overlap, smallest first, whose true sum is exact. */
function grow(parts: number[], value: number): void {
	let carry = value
	let kept = 0
	for (const part of parts) {
		const sum = carry + part
		const lost = Math.abs(carry) < Math.abs(part) ? carry - (sum - part) : part - (sum - carry)
		if (lost) parts[kept++] = lost
		carry = sum
	}
	if (carry) parts[kept++] = carry
	while (parts.length > kept) parts.pop()
}

/** The float nearest to the true sum of `parts`, however that sum is split among them. */
function collapse(parts: number[]): number {
	let total = 0
	for (let index = parts.length; index--; ) {
		const sum = total + parts[index]
		const lost = parts[index] - (sum - total)
		total = sum
		if (!lost) continue
		// Halfway between two floats, the smaller parts decide.
		const beyond = total + 2 * lost
		const isHalfway = beyond - total === 2 * lost
		return isHalfway && Math.sign(parts[index - 1]) === Math.sign(lost) ? beyond : total
	}
	return total
}

/** A sum with no rounding until it is read, so that a number taken out leaves no trace. */
export class ExactSum {
	count = 0
	private readonly parts: number[] = []
	private readonly hugeParts: number[] = []
	// NaN counts as both.
	private positiveInfinities = 0
	private negativeInfinities = 0

	/** Puts `value` in, or with a `sign` of -1 takes it out again. */
	add(value: number, sign: 1 | -1): void {
		this.count += sign
		if (Math.abs(value) < HUGE) grow(this.parts, sign * value)
		else if (Number.isFinite(value)) grow(this.hugeParts, (sign * value) / HUGE)
		else {
			if (value !== -Infinity) this.positiveInfinities += sign
			if (value !== Infinity) this.negativeInfinities += sign
		}
	}

	get total(): number {
		if (this.positiveInfinities) return this.negativeInfinities ? NaN : Infinity
		if (this.negativeInfinities) return -Infinity
		if (!this.hugeParts.length) return collapse(this.parts)
		const huge = collapse(this.hugeParts) * HUGE
		if (!Number.isFinite(huge)) return huge
		const parts = this.parts.slice()
		for (const part of this.hugeParts) grow(parts, part * HUGE)
		return collapse(parts)
	}
}
