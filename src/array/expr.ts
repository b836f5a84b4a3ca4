import { compare, orderKey } from '../shared/compare'
import { ExactDecimal } from '../shared/exact-decimal'
import { isObject } from '../shared/is-object'
import { checkString } from './internal/check'
import { sameValue } from './internal/deep-equality'
import { pathReader, type Reader } from './internal/selector'
import { readToken, syntaxError, type Token } from './internal/tokens'

const MAX_NESTING = 100

/**
 * A predicate from text. It reads and compares properties of its argument, and does nothing else.
 * Malformed text throws a `SyntaxError`, with the offset in its message and its `position`.
 * @example where(users, expr('age > 20 && !admin'))
 */
export function expr(text: string): (item: unknown) => boolean {
	checkString('expr', text, 'text')
	const evaluate = new Parser(text).parse()
	return (item) => Boolean(evaluate(item))
}

/**
 *     or         = and ('||' and)*
 *     and        = comparison ('&&' comparison)*
 *     comparison = operand (('==' | '!=' | '<' | '<=' | '>' | '>=') operand)?
 *     operand    = literal | path | '!' operand | '(' or ')'
 */
class Parser {
	readonly #source: string
	#token: Token
	#nesting = 0

	constructor(source: string) {
		this.#source = source
		this.#token = readToken(source, 0)
	}

	parse(): Reader {
		const expression = this.#or()
		if (this.#token.kind !== 'end') throw unexpected(this.#token)
		return expression
	}

	#take(): Token {
		const token = this.#token
		this.#token = readToken(this.#source, token.position + token.text.length)
		return token
	}

	#or(): Reader {
		return this.#series('||', () => this.#series('&&', () => this.#comparison()))
	}

	/** The operands are kept in a list, so that a long series is not a deep one. */
	#series(operator: '&&' | '||', parseOperand: () => Reader): Reader {
		const operands = [parseOperand()]
		while (this.#token.text === operator) {
			this.#take()
			operands.push(parseOperand())
		}
		if (operands.length === 1) return operands[0]
		const decisive = operator === '||'
		return (item) => {
			let value: unknown
			for (const operand of operands) {
				value = operand(item)
				if (Boolean(value) === decisive) break
			}
			return value
		}
	}

	#comparison(): Reader {
		const left = this.#operand()
		const relation = relationFor(this.#token.text)
		if (!relation) return left
		this.#take()
		const right = this.#operand()
		return (item) => relation(left(item), right(item))
	}

	#operand(): Reader {
		const { kind, text, value, position } = this.#token
		if (kind === 'literal' || kind === 'path') {
			this.#take()
			return kind === 'path' ? pathReader(text) : () => value
		}
		if (text !== '!' && text !== '(') throw unexpected(this.#token)
		if (++this.#nesting > MAX_NESTING) {
			throw syntaxError(`nesting deeper than ${MAX_NESTING}`, position)
		}
		this.#take()
		const inner = text === '!' ? this.#operand() : this.#or()
		this.#nesting--
		if (text === '!') return (item) => !inner(item)
		if (this.#token.text !== ')') throw unexpected(this.#token)
		this.#take()
		return inner
	}
}

function unexpected({ kind, text, position }: Token): SyntaxError {
	return syntaxError(`unexpected ${kind === 'operator' ? `"${text}"` : kind}`, position)
}

function relationFor(operator: string): ((x: unknown, y: unknown) => boolean) | undefined {
	switch (operator) {
		case '==':
			return areEqual
		case '!=':
			return (x, y) => !areEqual(x, y)
		case '<':
			return (x, y) => orderOf(x, y) < 0
		case '<=':
			return (x, y) => orderOf(x, y) <= 0
		case '>':
			return (x, y) => orderOf(x, y) > 0
		case '>=':
			return (x, y) => orderOf(x, y) >= 0
	}
}

/** The text has no way to write a date or a decimal, so one of those equals the literal it ties with. */
function areEqual(x: unknown, y: unknown): boolean {
	return isObject(x) === isObject(y) ? sameValue(x, y) : orderOf(x, y) === 0
}

/** As `compare`, for two strings or two quantities. Any other pair has no order, and gives `NaN`. */
function orderOf(x: unknown, y: unknown): number {
	const a = orderKey(x)
	const b = orderKey(y)
	const areOrdered = typeof a === 'string' ? typeof b === 'string' : isQuantity(a) && isQuantity(b)
	return areOrdered ? compare(a, b) : NaN
}

function isQuantity(key: unknown): boolean {
	if (typeof key === 'number') return !Number.isNaN(key)
	return typeof key === 'bigint' || (isObject(key) && key instanceof ExactDecimal)
}
