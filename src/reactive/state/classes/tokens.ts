const SPACE = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y
const WORD = /#?(?:[\w$\\]|[^\s\0-~])+/y
const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/y
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*])+\/\w*/y
/** From the start of a template, or the end of a substitution, to the next substitution or the end. */
const TEMPLATE = /.(?:[^`\\$]|\\[\s\S]|\$(?!\{))*(?:`|\$\{)/y
const SIGN = /\+\+|--|\.\.\.|[\s\S]/y

const BEFORE_VALUE =
	/^(await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/
const BEFORE_CONDITION = /^(for|if|while|with)$/

/**
 * Splits JavaScript into words and signs, with no comments. Each string and regular expression
 * becomes `"`, and each substitution of a template a pair of parentheses.
 */
export function tokensOf(source: string): string[] {
	const tokens: string[] = []
	/** For each open bracket, what came before it: a keyword or the start of a substitution counts. */
	const open: string[] = []
	/** A slash after a value divides it. Anywhere else it starts a regular expression. */
	let afterValue = false
	let keyword = ''
	let at = 0

	function take(shape: RegExp): string | undefined {
		shape.lastIndex = at
		const text = shape.exec(source)?.[0]
		if (text) at += text.length
		return text
	}

	for (take(SPACE); at < source.length; take(SPACE)) {
		const before = keyword
		const word = take(WORD)
		keyword = word && tokens[tokens.length - 1] !== '.' ? word : ''
		if (word) {
			tokens.push(word)
			afterValue = !BEFORE_VALUE.test(keyword)
		} else if (take(STRING) || (!afterValue && take(PATTERN))) {
			tokens.push('"')
			afterValue = true
		} else if (source[at] === '`' || (source[at] === '}' && open[open.length - 1] === '`')) {
			if (source[at] === '`') tokens.push('"')
			else {
				open.pop()
				tokens.push(')')
			}
			afterValue = !(take(TEMPLATE) ?? take(SIGN))?.endsWith('{')
			if (!afterValue) {
				open.push('`')
				tokens.push('(')
			}
		} else {
			const sign = take(SIGN) as string
			tokens.push(sign)
			if (sign === '(' || sign === '{') open.push(before)
			const opener = sign === ')' || sign === '}' ? open.pop() : undefined
			afterValue = sign === ')' ? !BEFORE_CONDITION.test(opener as string) : /]|\+\+|--/.test(sign)
		}
	}
	return tokens
}
