import { TextError } from './place'
import { Scanner } from './scanner'

/** Files that were joined with `cat` bring their byte-order marks along. */
const BLANK = /[ \t\r\n\uFEFF]*/y
const LINE_END = /[\r\n]|$/y

/** The array that is the whole of the text, unless the text is to be read as lines. */
function parseArray(text: string): unknown[] | undefined {
	const scanner = new Scanner(text)
	scanner.skip(BLANK)
	const start = scanner.offset
	if (text[start] !== '[') return undefined
	scanner.skipValue()
	const array = text.slice(start, scanner.offset).trimEnd()
	scanner.skip(BLANK)
	if (scanner.offset === text.length) return JSON.parse(array)
	// An array on one line may be the first of many.
	return /[\r\n]/.test(array) ? scanner.expected('nothing after the array') : undefined
}

function parseLines(text: string): unknown[] {
	const scanner = new Scanner(text, true)
	const list: unknown[] = []
	for (scanner.skip(BLANK); scanner.offset < text.length; scanner.skip(BLANK)) {
		const start = scanner.offset
		if (scanner.skip(/\{[ \t]*[\r\n]/y))
			throw new TextError(
				'expected an array or one value a line, found an object over several lines',
				text,
				start,
			)
		scanner.skipValue()
		list.push(JSON.parse(text.slice(start, scanner.offset)))
		if (!scanner.skip(LINE_END)) scanner.expected('the end of the line')
	}
	return list
}

/** Reads one JSON array, or JSON Lines. */
export function parseList(text: string): unknown[] {
	return parseArray(text) ?? parseLines(text)
}
