import * as array from '../array'
import { EDITS, type Helper, SECTIONS } from './helpers'
import { MAX_DEPTH, MAX_SIZE } from './limits'
import { Scanner } from './scanner'

/** The command line is wrong, whatever the input. */
export class UsageError extends Error {}

/** An argument as it was typed, and whether it came after `--expr`. */
interface Word {
	readonly text: string
	readonly isExpr: boolean
}

const HELPERS = new Map(Object.values(SECTIONS).flatMap((section) => Object.entries(section)))

const usageOf = (name: string, { parameters }: Helper): string => [name, ...parameters].join(' ')

export function helpText(): string {
	const sections = Object.entries(SECTIONS).map(([heading, helpers]) => {
		const rows = Object.entries(helpers).map(
			([name, helper]) => `  ${usageOf(name, helper).padEnd(29)}  ${helper.summary}`,
		)
		return [heading, ...rows].join('\n')
	})
	return `Usage: lurcher-array <helper> [argument…]

Reads a JSON array or JSON Lines from standard input, up to ${MAX_SIZE} and ${MAX_DEPTH} levels
deep, and prints the result as JSON. A string prints bare.

  cat users.json | lurcher-array where '{"active":true}' | lurcher-array pluck name

An argument is JSON if it parses, and otherwise a string. A path is dotted, as in
name.first. A query is a value, an object of queries, or a list of alternatives.

Options
  --expr <text>  a query as an expression, such as 'age > 20 && !admin'
  --list         after an edit, print the edited list
  --help, -h     print this help
  --             take what follows as arguments

${sections.join('\n\n')}`
}

/** Only `--` and a letter start an option, so `-1` and `---` are arguments. */
function splitOptions(argv: readonly string[]): { words: Word[]; flags: Set<string> } {
	const words: Word[] = []
	const flags = new Set<string>()
	const rest = argv.values()
	for (const text of rest) {
		if (text === '--') for (const text of rest) words.push({ text, isExpr: false })
		else if (text === '--help' || text === '-h') flags.add('--help')
		else if (text === '--list') flags.add(text)
		else if (text.startsWith('--expr='))
			words.push({ text: text.slice('--expr='.length), isExpr: true })
		else if (text === '--expr') {
			const next = rest.next()
			if (next.done) throw new UsageError("--expr needs an expression, as in --expr 'age > 20'")
			words.push({ text: next.value, isExpr: true })
		} else if (/^--[a-z]/i.test(text)) throw new UsageError(`unknown option ${text}; see --help`)
		else words.push({ text, isExpr: false })
	}
	return { words, flags }
}

function findHelper(name: string): Helper {
	const helper = HELPERS.get(name)
	if (helper) return helper
	if (Object.hasOwn(array, name))
		throw new UsageError(`${name} is only in the library: it needs a function or takes no list`)
	const spelling = name.replace(/[-_]/g, '').toLowerCase()
	const meant = [...HELPERS.keys()].find((known) => known.toLowerCase() === spelling)
	throw new UsageError(`unknown helper "${name}"; ${meant ? `try ${meant}` : 'see --help'}`)
}

function jsonOrString(text: string): unknown {
	let value: unknown
	try {
		value = JSON.parse(text)
	} catch {
		return text
	}
	new Scanner(text).skipValue()
	return value
}

function argumentOf({ text, isExpr }: Word, parameter: string): unknown {
	if (isExpr) {
		if (!parameter.includes('query')) throw new Error(`--expr gives a query, not ${parameter}`)
		return array.expr(text)
	}
	const value = jsonOrString(text)
	// These are always text, even when it reads as a number: `pluck 0`.
	const isText =
		parameter.includes('separator') || (parameter.includes('path') && !Array.isArray(value))
	return isText && typeof value !== 'string' ? text : value
}

function argumentsFor(name: string, helper: Helper, words: readonly Word[]): unknown[] {
	const { parameters } = helper
	const least = parameters.filter((parameter) => parameter.startsWith('<')).length
	const most = parameters.at(-1)?.includes('…') ? Infinity : parameters.length
	if (words.length < least || words.length > most) {
		const problem =
			words.length < least ? `${parameters[words.length]} is missing` : 'too many arguments'
		throw new UsageError(`${name}: ${problem}; usage: ${usageOf(name, helper)}`)
	}
	return words.map((word, index) => {
		try {
			return argumentOf(word, parameters[Math.min(index, parameters.length - 1)])
		} catch (error) {
			throw new UsageError(`${name}: argument ${index + 1}: ${(error as Error).message}`)
		}
	})
}

/** What the command line asks to be done with the list. */
export function parseCommand(argv: readonly string[]): 'help' | ((list: unknown[]) => unknown) {
	const { words, flags } = splitOptions(argv)
	if (flags.has('--help')) return 'help'
	const [first, ...rest] = words
	if (!first || first.isExpr) throw new UsageError('expected the name of a helper; see --help')
	const name = first.text
	const helper = findHelper(name)
	if (flags.has('--list') && !Object.hasOwn(EDITS, name))
		throw new UsageError(`${name}: --list is for the helpers that edit the list`)
	const args = argumentsFor(name, helper, rest)
	return (list) => {
		const result = helper.run(list, ...(args as never[]))
		return flags.has('--list') ? list : result
	}
}
