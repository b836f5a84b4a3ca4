import type { Signal } from '../../reactive'
import {
	innerGetterTest,
	isSignal,
	type Mutation,
	type StateRecord,
	signalMutation,
	tapEveryWrite,
} from '../../reactive/internal'
import { arrivalTime } from './arrivals'
import { currentDeed } from './deed'

export type Subject = StateRecord | Signal<unknown>

/** Stands for the neighbour of a change at either end of a list. */
export const EDGE: unique symbol = /* @__PURE__ */ Symbol()

/** One write that may be taken back. It is made straight after the write. */
export class Write {
	/** For a list: its new length, and the items on either side, by which the place is found again. */
	readonly length: number = 0
	readonly before: unknown = EDGE
	readonly after: unknown = EDGE
	readonly deed = currentDeed()
	readonly time = arrivalTime()

	constructor(
		readonly subject: Subject,
		readonly mutation: Mutation,
	) {
		const change = mutation.changes[0]
		if (change?.type !== 'splice') return
		const list = (subject as StateRecord).raw as unknown[]
		const end = change.index + change.added.length
		this.length = list.length
		if (change.index > 0) this.before = list[change.index - 1]
		if (end < list.length) this.after = list[end]
	}
}

/**
 * Runs `fn`, and adds each write that it makes to state or a signal to `writes`. What a getter that
 * it reads writes is left out, with a call to `onLeftOut`: to take that back would spoil a cached result.
 */
export function recordWrites<T>(writes: Write[], fn: () => T, onLeftOut?: () => void): T {
	const isInGetter = innerGetterTest()
	function add(subject: Subject, mutation: Mutation): void {
		if (isInGetter()) onLeftOut?.()
		else writes.push(new Write(subject, mutation))
	}
	const stop = tapEveryWrite({
		afterMutation: add,
		afterSignalWrite(signal, oldValue): void {
			if (isSignal(signal)) add(signal, signalMutation(signal, oldValue))
		},
	})
	try {
		return fn()
	} finally {
		stop()
	}
}
