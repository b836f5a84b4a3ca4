import { tokensOf } from './tokens'

/** The code of a class, with no comment, no text and no space that is not needed. */
export interface Outline {
	/** What runs when an instance is made: the constructor and the initial values of fields. */
	construction: string
	/** The constructor's parameters, in their parentheses. For a function, its name too. */
	parameters: string
	/** Each method and accessor, from its parameters on. A function has none. */
	members: string[]
	/** It declares and uses a `#private` member of its instances. */
	hasPrivate: boolean
}

function join(tokens: string[]): string {
	return tokens.join(' ').replace(/ ?([^\w$ ]) ?/g, '$1')
}

function declaresPrivate(tokens: string[], index: number): boolean {
	const name = tokens[index]
	if (name[0] !== '#' || tokens[index - 1] === '.' || tokens[index + 1] === 'in') return false
	const modifiers = tokens.slice(Math.max(index - 4, 0), index).join(' ')
	return (
		!/(^|[^.] )static( async| get| set| accessor)?( \*)?$/.test(modifiers) &&
		tokens.indexOf(name) !== tokens.lastIndexOf(name)
	)
}

export function outlineOf(source: string): Outline {
	const tokens = tokensOf(source)
	const outline: Outline = { construction: '', parameters: '', members: [], hasPrivate: false }
	if (tokens[0] !== 'class') {
		const body = tokens.indexOf(')') + 1
		outline.parameters = join(tokens.slice(0, body))
		outline.construction = join(tokens.slice(body))
		return outline
	}
	const construction: string[] = []
	let depth = 0
	/** Where in `construction` the last parenthesis and brace of the class's own level opened. */
	let parenthesis = 0
	let brace = 0
	tokens.forEach((token, index) => {
		if (depth === 1) {
			if (token === '(') parenthesis = construction.length
			if (token === '{') brace = construction.length
			outline.hasPrivate ||= declaresPrivate(tokens, index)
		}
		construction.push(token)
		if ('([{'.includes(token)) depth++
		if (!')]}'.includes(token) || --depth !== 1 || token !== '}') return
		// A block has ended: a static one, a function's body, or part of an initial value.
		const before = construction[brace - 1]
		if (before === 'static') construction.length = brace
		else if (before !== ')') return
		else if (construction[parenthesis - 1] === 'constructor')
			outline.parameters = join(construction.splice(parenthesis, brace - parenthesis))
		else outline.members.push(join(construction.splice(parenthesis)))
	})
	outline.construction = join(construction)
	return outline
}
