import type { Source } from '../graph/node'
import { Sentinel } from '../graph/recorder'
import type { Signal } from '../graph/signal'
import type { Mutation, Tap } from '../state/changes'

/** Describes the write that a signal has just had as one to its property `value`. */
export function signalMutation({ latest }: Source, oldValue: unknown): Mutation {
	return {
		evolution: { type: 'set', prop: 'value' },
		changes: [{ type: 'set', key: 'value', value: latest, oldValue }],
	}
}

/** Tells a tap of each write to one signal, as it is made. */
export class SignalTap extends Sentinel {
	/** The value that the tap last heard of. */
	value: unknown

	constructor(
		signal: Signal<unknown>,
		private readonly tap: Tap,
	) {
		super(signal as unknown as Source)
		this.value = this.source.latest
		this.join()
	}

	protected onWake(): void {
		const mutation = signalMutation(this.source, this.value)
		this.value = this.source.latest
		this.expire()
		this.join()
		this.tap.after?.(mutation)
	}

	protected isOnlyRunning(): boolean {
		return false
	}
}
