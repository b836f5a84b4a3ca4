import { batch } from '../reactive/graph/batch'
import { noteWrite } from '../reactive/graph/context'
import { DerivedNode } from '../reactive/graph/derived'
import { ReactiveError } from '../reactive/graph/errors'
import { dropAll } from '../reactive/graph/links'
import { DERIVED, type DerivedReader, DIRTY, RUNNING } from '../reactive/graph/node'
import { Inlet, Subscription } from './inlet'
import { type Hold, Lease } from './lease'
import { Output } from './output'

/** Has `root` and the derived values downstream evaluate when next read. Wakes no effect. */
function expire(root: DerivedReader): void {
	const reached = new Set([root])
	for (const node of reached) {
		node.flags |= DIRTY
		for (let link = node.firstReader; link; link = link.nextReader)
			if (link.reader.flags & DERIVED) reached.add(link.reader as DerivedReader)
	}
	noteWrite()
}

/**
 * One step of a pipeline. It does its work inside a derived value, so the graph decides when:
 * on a read, after its upstream, and only if something changed.
 *
 * Sources reach a stage's holds but never the stage, unless an effect watches it. A stage that
 * nobody references is therefore collected, and its holds are then released.
 */
export abstract class Stage {
	readonly output = new Output()
	private readonly leases: Lease[] = []
	private readonly inlets: Inlet[] = []
	private disposed = false
	private readonly version = new DerivedNode((): number => {
		try {
			if (!this.disposed) this.advance()
		} finally {
			if (this.disposed) this.release()
		}
		this.assertUsable()
		return this.output.version
	})

	/** Catches up with the sources and publishes the output. What it reads is tracked. */
	protected abstract advance(): void

	/** Brings the output up to date, and subscribes to its changes. Throws what a callback threw. */
	read(): Output {
		this.assertUsable()
		void this.version.value
		return this.output
	}

	hold<Held extends Hold>(hold: Held): Held {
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
		expire(this.version)
		// When a callback disposes of the view, the pass under way ends first.
		if (!(this.version.flags & RUNNING)) batch(() => this.release())
	}

	/** Lets go of the items and of the sources, for good. */
	protected release(): void {
		dropAll(this.version)
		this.output.clear()
		for (const inlet of this.inlets.splice(0)) inlet.close()
		for (const lease of this.leases.splice(0)) lease.end()
	}

	protected assertUsable(): void {
		if (this.disposed) throw new ReactiveError('[reactive] live: this view has been disposed')
	}
}
