import { reactiveOptions } from '../../graph/options'

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Warns of `problem` once for the class that has this prototype. */
export function warnOnce(prototype: object, problem: string): void {
	const problems = warned.get(prototype) ?? new Set()
	if (problems.has(problem)) return
	warned.set(prototype, problems.add(problem))
	reactiveOptions.warn(`[reactive] ${prototype.constructor.name || 'A class'} ${problem}`)
}
