/** A piece of an expression. `text` is its source, and is empty at the end of the input. */
export interface Token {
	readonly kind: 'literal' | 'path' | 'operator' | 'end'
	readonly text: string
	readonly position: number
	readonly value?: unknown
}

const SPACE = /\s*/y
const OPERATOR = /&&|\|\||[=!<>]=|[<>!()]/y
const NUMBER = /-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y
const PATH = /[\p{ID_Start}$_][\p{ID_Continue}$.]*/uy
const ESCAPE = /\\(?:[\\'"nrt]|u[\da-fA-F]{4})/y

export function syntaxError(problem: string, position: number): SyntaxError {
	return Object.assign(new SyntaxError(`expr: ${problem} at position ${position}`), { position })
}

/** The first token at or after `from`. */
export function readToken(source: string, from: number): Token {
	const position = from + matchAt(SPACE, source, from).length
	if (position === source.length) return { kind: 'end', text: '', position }
	if (source[position] === '"' || source[position] === "'") return readString(source, position)
	const operator = matchAt(OPERATOR, source, position)
	if (operator) return { kind: 'operator', text: operator, position }
	const number = matchAt(NUMBER, source, position)
	if (number) return { kind: 'literal', text: number, position, value: Number(number) }
	const text = matchAt(PATH, source, position)
	if (!text) throw syntaxError(`unexpected ${JSON.stringify(source[position])}`, position)
	if (text === 'true' || text === 'false' || text === 'null') {
		return { kind: 'literal', text, position, value: JSON.parse(text) }
	}
	const danglingDot = text.search(/\.(?:\.|$)/)
	if (danglingDot >= 0) throw syntaxError('expected a property name', position + danglingDot + 1)
	return { kind: 'path', text, position }
}

function matchAt(pattern: RegExp, source: string, position: number): string {
	pattern.lastIndex = position
	return pattern.exec(source)?.[0] ?? ''
}

function readString(source: string, position: number): Token {
	let value = ''
	let at = position + 1
	while (source[at] !== source[position]) {
		if (at >= source.length) throw syntaxError('unterminated string', position)
		if (source[at] !== '\\') {
			value += source[at++]
			continue
		}
		const sequence = matchAt(ESCAPE, source, at)
		if (!sequence) throw syntaxError('unknown escape', at)
		value += sequence === "\\'" ? "'" : JSON.parse(`"${sequence}"`)
		at += sequence.length
	}
	return { kind: 'literal', text: source.slice(position, at + 1), position, value }
}
