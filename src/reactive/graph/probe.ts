import { batch } from './batch'
import { context, currentOwner } from './context'
import { type Child, DETACHED, type Link, RECORDING, type Reader, type Source } from './node'

/** A reader that subscribes to nothing, and is only told what is read. */
export abstract class Probe implements Reader {
	readonly flags = RECORDING | DETACHED
	nextSource: Link | undefined = undefined
	cursor: Link | Reader = this
	runId = 0
	children: Set<Child> | undefined = undefined
	readonly fn = undefined
	readonly parent = currentOwner()

	/** May be told of one source several times. */
	protected abstract found(source: Source): void

	onRead(source: Source): undefined {
		this.found(source)
	}

	/** Calls `fn` as one batch. Like a `Recorder`, the probe is also asked about each read of state. */
	inspect(fn: () => unknown): void {
		batch(() => {
			const { reader, recorder } = context
			context.reader = context.recorder = this
			this.runId = ++context.clock
			try {
				fn()
			} finally {
				context.reader = reader
				context.recorder = recorder
				this.handOverEffects()
			}
		})
	}

	private handOverEffects(): void {
		const { parent, children } = this
		for (const child of children ?? []) {
			Object.assign(child, { parent })
			if (parent) parent.children = (parent.children ?? new Set<Child>()).add(child)
		}
	}
}
