import { context } from './context'
import { ReactiveError } from './errors'
import { reactiveOptions } from './options'

export interface Job {
	readonly fn: { readonly name: string } | undefined
	/** The flush that `reruns` counts for. */
	flushId: number
	reruns: number
	update(): void
}

/** Woken effects, in order. Slots are reused, so a steady-state write allocates nothing. */
const queue: (Job | undefined)[] = []
let queued = 0
let flushId = 0
/** The last flush in which the limit on re-runs was reached. */
let overrunIn = 0
/** What effects and cleanups threw, for whoever closes the outermost batch. */
const errors: unknown[] = []

export function enqueue(job: Job): void {
	queue[queued++] = job
}

export function report(error: unknown): void {
	errors.push(error)
}

/** Counts a re-run of `job`. False, with an error reported, once it has had too many in this flush. */
export function mayRerun(job: Job): boolean {
	const limit = reactiveOptions.maxEffectChain
	if (job.flushId !== flushId) {
		job.flushId = flushId
		job.reruns = 0
	}
	if (job.reruns++ < limit) return true
	if (overrunIn !== flushId) {
		overrunIn = flushId
		const loop = ([...new Set(queue.slice(0, queued))] as Job[]).filter(
			(other) => other.reruns * 2 > limit,
		)
		const names = loop.map((other) => other.fn?.name || 'anonymous').join(' -> ')
		report(new ReactiveError(`[reactive] Max effect chain reached: ${names}`))
	}
	return false
}

function flush(): void {
	context.depth = 1
	flushId++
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
