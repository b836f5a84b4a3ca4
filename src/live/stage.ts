import { batch } from '../reactive/graph/batch'
import { noteWrite } from '../reactive/graph/context'
import { DerivedNode } from '../reactive/graph/derived'
import { ReactiveError } from '../reactive/graph/errors'
import { dropAll } from '../reactive/graph/links'
import { DERIVED, type DerivedReader, DIRTY, RUNNING } from '../reactive/graph/node'
import { bulkLimit, Feed, type Splice } from './feed'
import { Output } from './output'

/** Something by which a stage's sources hold on to it. It must not lead back to the stage. */
export interface Hold {
	release(): void
}

let registry: FinalizationRegistry<WeakRef<Hold>> | undefined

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
	private readonly holds: Hold[] = []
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
		this.holds.push(hold)
		// Weakly, or the registry would keep a source alive that leads back to the stage.
		registry ??= new FinalizationRegistry((ref) => batch(() => ref.deref()?.release()))
		registry.register(this, new WeakRef(hold))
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
		for (const hold of this.holds.splice(0)) hold.release()
	}

	protected assertUsable(): void {
		if (this.disposed) throw new ReactiveError('[reactive] live: this view has been disposed')
	}
}

/** A consumer's place in line for the splices of a stage. */
export class Subscription extends Feed<Splice> implements Hold {
	private feeds: Set<Feed<Splice>> | undefined

	/** The splices of `upstream` since the last call, or nothing if the consumer must start over. */
	takeFrom(upstream: Output, limit: number): Splice[] | undefined {
		this.feeds ??= upstream.feeds.add(this)
		return this.take(limit)
	}

	release(): void {
		this.feeds?.delete(this)
		this.feeds = undefined
		this.forget()
	}
}

/** The input of a stage. */
export class Inlet {
	private upstream: Stage | undefined
	private readonly subscription: Subscription

	constructor(upstream: Stage, subscription: Subscription) {
		this.upstream = upstream
		this.subscription = subscription
	}

	read(): Output {
		return (this.upstream as Stage).read()
	}

	/** After `read`: the splices yet to be applied. `size` is how many items starting over would take. */
	take(size?: number): Splice[] | undefined {
		const { output } = this.upstream as Stage
		return this.subscription.takeFrom(output, bulkLimit(size ?? output.items.size))
	}

	close(): void {
		this.upstream = undefined
	}
}
