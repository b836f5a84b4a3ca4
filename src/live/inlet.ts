import { bulkLimit, Feed, type Splice } from './feed'
import type { Hold } from './lease'
import type { Output } from './output'

/** What an inlet needs of the stage before it. */
interface Upstream {
	readonly output: Output
	read(): Output
}

/** A consumer's place in line for the splices of a stage. */
export class Subscription extends Feed<Splice> implements Hold {
	private feeds: Set<Feed<Splice>> | undefined = undefined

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
	private upstream: Upstream | undefined
	private readonly subscription: Subscription

	constructor(upstream: Upstream, subscription: Subscription) {
		this.upstream = upstream
		this.subscription = subscription
	}

	read(): Output {
		return (this.upstream as Upstream).read()
	}

	/** After `read`: the splices yet to be applied. `size` is how many items starting over would take. */
	take(size?: number): Splice[] | undefined {
		const { output } = this.upstream as Upstream
		return this.subscription.takeFrom(output, bulkLimit(size ?? output.items.size))
	}

	close(): void {
		this.upstream = undefined
	}
}
