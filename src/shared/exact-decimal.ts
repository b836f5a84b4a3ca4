const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** A decimal numeral with all its digits, for one that no number stands for. Immutable. */
export class ExactDecimal {
	/** The value is `sign × 0.digits × 10 ** exponent`, with no zero at either end of `digits`. */
	readonly sign: number
	readonly digits: string
	readonly exponent: number
	readonly nearest: number

	constructor(numeral: string) {
		const [, sign, whole, fraction = '', exponent = '0'] = NUMERAL.exec(numeral) as string[]
		const digits = whole + fraction
		let start = 0
		let end = digits.length
		while (digits[start] === '0') start++
		while (end > start && digits[end - 1] === '0') end--
		this.digits = digits.slice(start, end)
		this.sign = start === end ? 0 : sign === '-' ? -1 : 1
		this.exponent = start === end ? 0 : whole.length - start + Number(exponent)
		this.nearest = Number(numeral)
	}

	toString(): string {
		return `${this.sign < 0 ? '-' : ''}0.${this.digits}e${this.exponent}`
	}
}

export type Numeric = number | bigint | ExactDecimal

/** What the text stands for: a number if that loses nothing, and `undefined` if it is no numeral. */
export function parseNumeral(text: string): number | ExactDecimal | undefined {
	const number = Number(text)
	if (!NUMERAL.test(text)) return /^(NaN|-?Infinity)$/.test(text) ? number : undefined
	if (String(exactly(number)) === text) return number
	const decimal = new ExactDecimal(text)
	return compareNumeric(decimal, number) === 0 ? number : decimal
}

/**
 * A fraction stands for the digits that it prints as, so that `0.1` ties with the numeral. An
 * integer stands for its true value, as it does beside a bigint.
 */
function exactly(value: number | bigint): number | bigint {
	return Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value
}

/** Orders two values, neither of them `NaN`. */
export function compareNumeric(x: Numeric, y: Numeric): number {
	if (typeof x !== 'object' && typeof y !== 'object') return order(x, y)
	if (x === Infinity || y === -Infinity) return 1
	if (x === -Infinity || y === Infinity) return -1
	// Rounding keeps the order, so the digits are needed only where it makes a tie.
	return order(nearest(x), nearest(y)) || compareDigits(toDecimal(x), toDecimal(y))
}

function nearest(value: Numeric): number {
	return typeof value === 'object' ? value.nearest : Number(value)
}

function toDecimal(value: Numeric): ExactDecimal {
	return typeof value === 'object' ? value : new ExactDecimal(String(exactly(value)))
}

function compareDigits(x: ExactDecimal, y: ExactDecimal): number {
	if (x.sign !== y.sign) return order(x.sign, y.sign)
	const [a, b] = x.sign < 0 ? [y, x] : [x, y]
	return order(a.exponent, b.exponent) || order(a.digits, b.digits)
}

function order<T>(x: T, y: T): number {
	return x < y ? -1 : x > y ? 1 : 0
}
