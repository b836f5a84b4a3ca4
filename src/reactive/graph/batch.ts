import { context } from './context'
import { ReactiveError } from './errors'
import { reactiveOptions } from './options'

export interface Job {
	readonly fn: { readonly name: string } | undefined
	/** Its re-runs in this flush are those above `rerunFloor`, so no count needs resetting. */
	reruns: number
	update(): void
}

/** Woken effects, in order. Slots are reused, so a steady-state write allocates nothing. */
const queue: (Job | undefined)[] = []
let queued = 0
let rerunFloor = 0
let highestReruns = 0
let overrun = false
/** What effects and cleanups threw, for whoever closes the outermost batch. */
const errors: unknown[] = []

export function enqueue(job: Job): void {
	queue[queued++] = job
}

export function report(error: unknown): void {
	errors.push(error)
}

export function isPastLimit(job: Job): boolean {
	return job.reruns - rerunFloor > reactiveOptions.maxEffectChain
}

/** Counts a re-run of `job`. False, with an error reported, once it has had too many in this flush. */
export function mayRerun(job: Job): boolean {
	job.reruns = Math.max(job.reruns, rerunFloor) + 1
	highestReruns = Math.max(highestReruns, job.reruns)
	if (!isPastLimit(job)) return true
	if (!overrun) reportLoop()
	overrun = true
	return false
}

function reportLoop(): void {
	const names = ([...new Set(queue.slice(0, queued))] as Job[])
		.filter((job) => job.reruns - rerunFloor > reactiveOptions.maxEffectChain / 2)
		.map((job) => job.fn?.name || 'anonymous')
	report(new ReactiveError(`[reactive] Max effect chain reached: ${names.join(' -> ')}`))
}

function flush(): void {
	context.depth = 1
	rerunFloor = highestReruns
	overrun = false
	for (let index = 0; index < queued; index++) {
		try {
			queue[index]?.update()
		} catch (error) {
			report(error)
		}
	}
	while (queued) queue[--queued] = undefined
	context.depth = 0
	if (!errors.length) return
	const thrown = errors.splice(0)
	throw thrown.length > 1 ? new AggregateError(thrown, '[reactive] Several errors') : thrown[0]
}

/** Runs the woken effects, unless a batch is open. */
export function settle(): void {
	if (!context.depth && (queued || errors.length)) flush()
}

/** Calls `fn(argument)` with effects held back. They run even if it throws. */
export function batch<Result, Argument = void>(
	fn: (argument: Argument) => Result,
	argument?: Argument,
): Result {
	const depth = context.depth++
	let result: Result | undefined
	try {
		result = fn(argument as Argument)
	} catch (error) {
		if (depth) throw error
		errors.unshift(error)
	} finally {
		context.depth = depth
	}
	settle()
	return result as Result
}
