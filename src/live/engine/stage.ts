import { type Derived, derived, ReactiveError } from '../../reactive'
import { batch, isTracking, Step } from '../../reactive/internal'
import { Inlet, Subscription } from './inlet'
import { type Hold, Lease } from './lease'
import { Output } from './output'
import { Table } from './table'

/**
 * One step of a pipeline. It does its work inside a derived value, so the graph decides when:
 * on a read, after its upstream, and only if something changed.
 *
 * Sources reach a stage's holds but never the stage, unless an effect watches it. A stage that
 * nobody references is therefore collected, and its holds are then released.
 */
export abstract class Stage<Out extends Output = Output> {
	private readonly leases: Lease[] = []
	private readonly inlets: Inlet[] = []
	private disposed = false
	/** Wakes the readers of all the items only if they differ, which a new version does not promise. */
	private array: Derived<readonly unknown[]> | undefined = undefined
	private size: Derived<number> | undefined = undefined
	private readonly version = new Step((): number => {
		const { size } = this.output
		try {
			if (!this.disposed) this.advance()
		} finally {
			if (this.disposed) this.release()
			// It would hold the items that have left.
			if (this.output.size !== size) this.array = undefined
		}
		this.assertUsable()
		return this.output.version
	})

	constructor(readonly output: Out) {}

	/** Catches up with the sources and publishes the output. What it reads is tracked. */
	protected abstract advance(): void

	/** Brings the output up to date, and subscribes to its changes. Throws what a callback threw. */
	read(): Out {
		this.assertUsable()
		void this.version.value
		return this.output
	}

	/** Subscribes to the number of items alone. */
	readSize(): number {
		this.size ??= derived(() => this.read().size)
		return this.size.value
	}

	readArray(): readonly unknown[] {
		if (!isTracking()) return this.read().toArray()
		this.array ??= derived(() => this.read().toArray())
		return this.array.value
	}

	protected hold<Held extends Hold>(hold: Held): Held {
		this.leases.push(new Lease(this, hold))
		return hold
	}

	protected connect(upstream: Stage): Inlet {
		const inlet = new Inlet(upstream, this.hold(new Subscription()))
		this.inlets.push(inlet)
		return inlet
	}

	dispose(): void {
		if (this.disposed) return
		this.disposed = true
		this.version.expire()
		// When a callback disposes of the view, the pass under way ends first.
		if (!this.version.isRunning) batch(() => this.release())
	}

	/** Lets go of the items and of the sources, for good. */
	protected release(): void {
		this.version.dropSources()
		this.array = this.size = undefined
		for (const inlet of this.inlets.splice(0)) inlet.close()
		for (const lease of this.leases.splice(0)) lease.end()
		this.output.clear()
	}

	assertUsable(): void {
		if (this.disposed) throw new ReactiveError('[reactive] live: this view has been disposed')
	}
}

/** Holds nothing, and throws when read. */
export class DisposedStage extends Stage {
	constructor() {
		super(new Output(new Table()))
		this.dispose()
	}

	protected advance(): void {}
}
