import { MAX_DEPTH } from './limits'
import { TextError } from './place'

const SPACE = /[ \t\r\n]*/y
const SPACE_IN_LINE = /[ \t]*/y
const WORD = /true|false|null/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

function significantDigits(number: string): string {
	const digits = number.replace(/e.*|\D/gi, '')
	let end = digits.length
	while (digits[end - 1] === '0') end--
	return digits.slice(digits.search(/[1-9]/), end)
}

/** Past the safe integers, a number is kept only if it will print with the digits that it came with. */
function isKeptExactly(literal: string): boolean {
	const value = Math.abs(Number(literal))
	return (
		value <= Number.MAX_SAFE_INTEGER ||
		(Number.isFinite(value) && significantDigits(literal) === significantDigits(String(value)))
	)
}

const shortened = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text)

/** Checks JSON ahead of `JSON.parse`, which rounds large integers and may not say where it failed. */
export class Scanner {
	offset = 0
	readonly #text: string
	readonly #space: RegExp

	/** With `inLine`, a value may not go past the end of its line. */
	constructor(text: string, inLine = false) {
		this.#text = text
		this.#space = inLine ? SPACE_IN_LINE : SPACE
	}

	/** Moves past what a sticky pattern matches here, and tells whether it did match. */
	skip(pattern: RegExp): boolean {
		pattern.lastIndex = this.offset
		const found = pattern.test(this.#text)
		if (found) this.offset = pattern.lastIndex
		return found
	}

	/** Moves past one value and the space around it. */
	skipValue(depth = 0): void {
		this.skip(this.#space)
		const first = this.#text[this.offset]
		if (first === '"') this.#skipString()
		else if (first === '[') this.#skipMembers(']', depth + 1)
		else if (first === '{') this.#skipMembers('}', depth + 1)
		else if (!this.skip(WORD)) this.#skipNumber()
		this.skip(this.#space)
	}

	expected(what: string): never {
		this.#fail(`expected ${what}, found ${this.#found()}`)
	}

	#found(): string {
		const [next] = this.#text.slice(this.offset, this.offset + 2)
		if (next === undefined) return 'the end of the input'
		if (next === '\n' || next === '\r') return 'the end of the line'
		const ahead = this.#text.slice(this.offset, this.offset + 20)
		if (/^(\/[/*]|#)/.test(ahead)) return 'a comment'
		const word = /^-?[a-z]\w*|^`+/i.exec(ahead)
		if (word) return `"${word[0]}"`
		if (/[^\p{C}\p{Z}]/u.test(next)) return next === '"' ? `'"'` : `"${next}"`
		return `U+${next.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
	}

	#fail(problem: string, offset = this.offset): never {
		throw new TextError(problem, this.#text, offset)
	}

	#take(mark: string): boolean {
		this.skip(this.#space)
		const found = this.#text[this.offset] === mark
		if (found) this.offset++
		return found
	}

	#skipMembers(close: ']' | '}', depth: number): void {
		if (depth > MAX_DEPTH) this.#fail(`nested deeper than the limit of ${MAX_DEPTH} levels`)
		this.offset++
		if (this.#take(close)) return
		do {
			if (this.#take(close)) this.#fail(`a comma before "${close}"`, this.offset - 1)
			if (close === '}') this.#skipKey()
			this.skipValue(depth)
		} while (this.#take(','))
		if (!this.#take(close)) this.expected(`"," or "${close}"`)
	}

	#skipKey(): void {
		this.skip(this.#space)
		if (this.#text[this.offset] !== '"') this.expected('a key in double quotes')
		this.#skipString()
		if (!this.#take(':')) this.expected('":"')
	}

	#skipString(): void {
		this.offset++
		do this.skip(PLAIN_TEXT)
		while (this.skip(ESCAPE))
		const next = this.#text[this.offset]
		if (next === '\\') this.#fail('unknown escape; write a backslash as \\\\')
		if (next !== '"') this.expected('the closing quote')
		this.offset++
	}

	#skipNumber(): void {
		const start = this.offset
		if (!this.skip(NUMBER)) this.expected('a JSON value')
		const literal = this.#text.slice(start, this.offset)
		if (!isKeptExactly(literal))
			this.#fail(`${shortened(literal)} is too large to keep exactly; put it in quotes`, start)
	}
}
