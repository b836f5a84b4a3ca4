/** Text that cannot be read, for a reason found at `offset`. */
export class TextError extends Error {
	constructor(problem: string, text: string, offset: number) {
		super(`line ${lineAndColumn(text, offset).join(', column ')}: ${problem}`)
	}
}

function lineAndColumn(text: string, offset: number): [line: number, column: number] {
	let line = 1
	let start = 0
	for (let at = 0; at < offset; at++)
		if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
			line++
			start = at + 1
		}
	return [line, offset - start + 1]
}
