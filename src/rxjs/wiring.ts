/** A word of a wiring, and the index at which it starts. */
export interface Token {
	readonly text: string
	readonly position: number
}

export interface Step extends Token {
	readonly args: readonly Token[]
}

/** Throws an error about the wiring at `position`. */
export type Fail = (problem: string, position: number) => never

const ARITY: Record<string, number> = { '<<': 1, '>>': 1, '@': 1, map: 1, filter: 1, acc: 2 }

const MAX_STEPS = 10_000

/** A wiring as an error quotes it: whole, or if it is long the part around `position`. */
export function excerpt(wiring: string, position: number): string {
	if (wiring.length <= 200) return wiring
	const [start, end] = [Math.max(position - 40, 0), position + 40]
	return `${start > 0 ? '…' : ''}${wiring.slice(start, end)}${end < wiring.length ? '…' : ''}`
}

/** Parses `step(arg, …)|step(arg, …)|…`. It knows the steps, and nothing of what arguments mean. */
export function parseWiring(wiring: string, fail: Fail): Step[] {
	const tokens = Array.from(wiring.matchAll(/[|(),]|[^\s|(),]+/g), (match) => ({
		text: match[0],
		position: match.index,
	}))
	let next = 0
	const peek = (): Token => tokens[next] ?? { text: '', position: wiring.length }
	const expect = (mark: string): void => {
		if (peek().text !== mark) fail(`expected "${mark}"`, peek().position)
		next++
	}
	const word = (what: string): Token => {
		if (/^[|(),]?$/.test(peek().text)) fail(`expected ${what}`, peek().position)
		return tokens[next++]
	}

	const steps: Step[] = []
	while (next < tokens.length) {
		if (steps.length) expect('|')
		const { text, position } = word('a step')
		if (steps.length === MAX_STEPS) fail(`more than the limit of ${MAX_STEPS} steps`, position)
		if (!Object.hasOwn(ARITY, text)) fail(`unknown step "${text}"`, position)
		const args: Token[] = []
		while (args.length < ARITY[text]) {
			expect(args.length ? ',' : '(')
			args.push(word('an argument'))
		}
		expect(')')
		steps.push({ text, position, args })
	}
	return steps
}
