import type { Reader, Source } from './node'

/** A write, as `trace` reports it. */
export interface Cause {
	/** The reactive object, signal, resource or external value that changed. */
	readonly target: object
	/** A property, a key of a Map, a value of a Set, or the index at which a `method` changed an array. */
	readonly key: unknown
	readonly oldValue: unknown
	readonly value: unknown
	/** The method that changed an array or cleared a collection. The values then list the items. */
	readonly method?: string
}

export interface Tracer {
	/** `source` has changed, and its readers are about to be marked. */
	beforeMark(source: Source): void
	/** A write has marked all that it will. `describe` is called if it leads to a re-run. */
	afterWrite(describe: () => Cause): void
}

interface Context {
	/** Who is subscribed to what is read now. */
	reader: Reader | undefined
	/** Who owns new effects while there is no reader. */
	owner: Reader | undefined
	/** The innermost `Recorder` that is running, which may or may not be the reader. */
	recorder: Reader | undefined
	/** Told of each change to a signal, before effects run. */
	onSignalWrite: ((signal: Source, oldValue: unknown) => void) | undefined
	/** Present while something wants to know why effects run. */
	tracer: Tracer | undefined
	/** Open batches and evaluations. Effects run when it returns to zero. */
	depth: number
	/** Ticks at every run and every write. */
	clock: number
	/** The time of the last write anywhere: a detached value checked since is current. */
	writtenAt: number
}

export const context: Context = {
	reader: undefined,
	owner: undefined,
	recorder: undefined,
	onSignalWrite: undefined,
	tracer: undefined,
	depth: 0,
	clock: 0,
	writtenAt: 0,
}

/** Has every detached value check its sources when next read. */
export function noteWrite(): void {
	context.writtenAt = ++context.clock
}

export function currentOwner(): Reader | undefined {
	return context.reader ?? context.owner
}

/** Runs `fn` with no reader, giving the effects it makes to `owner`; or else as `reader`. */
export function runOwned<T>(owner: Reader | undefined, fn: () => T, reader?: Reader): T {
	const { reader: outerReader, owner: outerOwner } = context
	context.reader = reader
	context.owner = owner
	try {
		return fn()
	} finally {
		context.reader = outerReader
		context.owner = outerOwner
	}
}

/** Runs `fn` as if no effect were running: nothing tracks its reads or owns its effects. */
export function outside<T>(fn: () => T): T {
	return runOwned(undefined, fn)
}

export function isTracking(): boolean {
	return context.reader !== undefined
}

/** True if the current reader has read `source` in this run, and no other reader has since. */
export function hasRead(source: Source | undefined): boolean {
	return source !== undefined && source.readIn === context.reader?.runId
}

/** Names the write that has just marked its readers. Only a trace takes notice. */
export function explainWrite(describe: () => Cause): void {
	context.tracer?.afterWrite(describe)
}
