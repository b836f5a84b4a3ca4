import type { Reader } from './node'

interface Context {
	/** Who is subscribed to what is read now. */
	reader: Reader | undefined
	/** Who owns new effects while there is no reader. */
	owner: Reader | undefined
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
