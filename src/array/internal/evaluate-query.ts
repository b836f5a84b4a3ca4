import type { Reader } from './selector'

export type Test = (value: unknown) => unknown

/** A compiled query that is made of others. */
export interface Branch {
	/** Whether one clause that holds is enough. Otherwise all must. */
	readonly any: boolean
	/** The clauses that the value must be put to, or the verdict if it takes none. */
	open: (value: unknown) => readonly Clause[] | boolean
}

/** Holds if what it reads from the value matches its query, or, when negated, does not. */
export interface Clause {
	readonly read: Reader
	readonly negated: boolean
	readonly query: Test | Branch
}

/** One branch being tried on one value. It stands for a call, so that depth uses no call stack. */
class Trial {
	readonly value: unknown
	readonly parent: Trial | undefined
	readonly depth: number
	verdict: boolean | undefined = undefined
	readonly #any: boolean
	readonly #clauses: readonly Clause[]
	#answered = 0

	constructor(branch: Branch, value: unknown, parent?: Trial) {
		this.value = value
		this.parent = parent
		this.depth = parent ? parent.depth + 1 : 1
		this.#any = branch.any
		const opened = branch.open(value)
		this.#clauses = typeof opened === 'boolean' ? [] : opened
		if (typeof opened === 'boolean') this.verdict = opened
		else if (opened.length === 0) this.verdict = !branch.any
	}

	/** The clause that awaits an answer, while there is no verdict. */
	get clause(): Clause {
		return this.#clauses[this.#answered]
	}

	/** As with `||` and `&&`, the verdict is that of the first decisive clause, or else of the last. */
	answer(matched: boolean): void {
		const holds = matched !== this.clause.negated
		this.#answered++
		if (holds === this.#any || this.#answered === this.#clauses.length) this.verdict = holds
	}
}

/** Whether the value matches. Only a query that contains itself goes deeper than `maxDepth`. */
export function evaluate(caller: string, root: Branch, value: unknown, maxDepth: number): boolean {
	let trial = new Trial(root, value)
	for (;;) {
		if (trial.verdict === undefined) {
			const { read, query } = trial.clause
			const subject = read(trial.value)
			if (typeof query === 'function') trial.answer(Boolean(query(subject)))
			else trial = new Trial(query, subject, trial)
			if (trial.depth > maxDepth) throw new TypeError(`${caller}: query must not contain itself`)
		} else if (trial.parent) {
			trial.parent.answer(trial.verdict)
			trial = trial.parent
		} else return trial.verdict
	}
}
