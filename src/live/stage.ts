import { batch } from '../reactive/graph/batch'
import { context } from '../reactive/graph/context'
import { DerivedNode } from '../reactive/graph/derived'
import { ReactiveError } from '../reactive/graph/errors'
import { DIRTY } from '../reactive/graph/node'
import { bulkLimit, Feed, type Splice } from './feed'
import { Output } from './output'

/** Something by which a stage's sources hold on to it. It must not lead back to the stage. */
export interface Hold {
	release(): void
}

let registry: FinalizationRegistry<WeakRef<Hold>> | undefined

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
	private disposed = false
	private readonly version = new DerivedNode((): number => {
		this.assertUsable()
		this.advance()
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

	dispose(): void {
		this.disposed = true
		// Views of this one find out when next checked, but no effect is woken only to fail.
		this.version.flags |= DIRTY
		context.writes++
		this.output.clear()
		batch(() => {
			for (const hold of this.holds.splice(0)) hold.release()
		})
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
	private readonly upstream: Stage
	private subscription: Subscription | undefined

	constructor(upstream: Stage) {
		this.upstream = upstream
	}

	read(): Output {
		return this.upstream.read()
	}

	/** After `read`: the splices that `consumer`, which holds `size` items, has yet to apply. */
	take(consumer: Stage, size: number): Splice[] | undefined {
		this.subscription ??= consumer.hold(new Subscription())
		return this.subscription.takeFrom(this.upstream.output, bulkLimit(size))
	}
}
