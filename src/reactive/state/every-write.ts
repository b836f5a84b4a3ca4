import { context } from '../graph/context'
import type { Source } from '../graph/node'
import type { Mutation } from './changes'
import { type StateRecord, untapped } from './record'
import { globalTaps, Taps } from './taps'

/** Hears the writes to all state and all signals, before effects run. It must not throw or run user code. */
export interface WriteTap {
	afterMutation(record: StateRecord, mutation: Mutation): void
	afterSignalWrite(signal: Source, oldValue: unknown): void
}

const listeners = globalTaps as Set<WriteTap>

function tellOfSignal(signal: Source, oldValue: unknown): void {
	for (const tap of listeners) tap.afterSignalWrite(signal, oldValue)
}

/** Returns the function that removes the tap. While there is none, no write is described. */
export function tapEveryWrite(tap: WriteTap): () => void {
	listeners.add(tap)
	untapped.describe = (record) => new Taps(record, undefined)
	context.onSignalWrite = tellOfSignal
	return () => {
		listeners.delete(tap)
		if (!listeners.size) untapped.describe = context.onSignalWrite = undefined
	}
}
