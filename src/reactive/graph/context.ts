import type { Reader, Source } from './node'

interface Context {
	/** Who is subscribed to what is read now. */
	reader: Reader | undefined
	/** Who owns new effects while there is no reader. */
	owner: Reader | undefined
	/** The innermost `Recorder` that is running, which may or may not be the reader. */
	recorder: Reader | undefined
	/** Told of each change to a signal, before effects run. */
	onSignalWrite: ((signal: Source, oldValue: unknown) => void) | undefined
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
