import { context } from './context'
import { ReactiveError } from './errors'
import { graphOptions } from './options'

/** What is done when the outermost batch ends. */
export interface Job {
	update(): void
}

/** A job that can keep a flush going, and is halted when it does so for too long. */
export interface Rerunning extends Job {
	readonly fn: { readonly name: string } | undefined
	/** Its re-runs in this flush, counted up from the time of the flush so that none needs resetting. */
	reruns: number
	/** Brings what it read up to date without running it. Getters may wake other jobs. */
	refreshSources(): void
	/** Has the next write wake it. Runs no user code. */
	rearm(): void
}

export const queue: Job[] = []
/** What effects and cleanups threw, for whoever closes the outermost batch. */
export const errors: unknown[] = []
const halted: Rerunning[] = []
let flushedAt = 0

/** Counts a re-run of `job`. If it is one too many, puts the job aside until the flush ends. */
export function mayRerun(job: Rerunning): boolean {
	if (job.reruns < flushedAt) job.reruns = flushedAt
	if (!(++job.reruns - flushedAt > graphOptions.maxEffectChain)) return true
	if (halted.push(job) === 1)
		errors.push(
			new ReactiveError(
				`[reactive] Max effect chain reached: ${[...new Set(queue as Rerunning[])]
					.filter((job) => job.reruns - flushedAt > graphOptions.maxEffectChain / 2)
					.map((job) => job.fn?.name || 'anonymous')
					.join(' -> ')}`,
			),
		)
	return false
}

function runQueue(): void {
	for (const job of queue)
		try {
			job.update()
		} catch (error) {
			errors.push(error)
		}
	// Unlike setting the length, this keeps the storage: a steady-state write allocates nothing.
	while (queue.length) queue.pop()
}

function flush(): void {
	context.depth++
	flushedAt = context.clock
	runQueue()
	if (halted.length) {
		for (const job of halted) {
			queue.push({ update: () => job.refreshSources() })
			runQueue()
		}
		// Not before all are refreshed, or getters that write would start the loop again.
		for (const job of halted.splice(0)) job.rearm()
	}
	context.depth = 0
	if (errors.length)
		throw errors.length > 1
			? new AggregateError(errors.splice(0), '[reactive] Several errors')
			: errors.pop()
}

/** Runs the woken effects, unless a batch is open. */
export function settle(): void {
	if (!context.depth && (queue.length || errors.length)) flush()
}

/** Calls `fn(argument)` with effects held back. They run even if it throws. */
export function batch<Result, Argument = void>(
	fn: (argument: Argument) => Result,
	argument?: Argument,
): Result {
	const depth = context.depth++
	try {
		return fn(argument as Argument)
	} catch (error) {
		if (!depth) errors.unshift(error)
		throw error
	} finally {
		context.depth = depth
		settle()
	}
}
