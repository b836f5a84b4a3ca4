import { type Edit, Feed } from './feed'
import type { Hold } from './lease'
import type { Output } from './output'

/** What an inlet needs of the stage before it. */
interface Upstream {
	readonly output: Output
	read(): Output
	assertUsable(): void
}

/** A consumer's place in line for the edits of a stage. */
export class Subscription extends Feed<Edit> implements Hold {
	private feeds: Set<Feed<Edit>> | undefined = undefined

	/** The edits of `upstream` since the last call, or nothing if the consumer must start over. */
	takeFrom(upstream: Output, limit = upstream.bulkLimit): Edit[] | undefined {
		this.feeds ??= upstream.feeds.add(this)
		this.allow(limit)
		return this.take()
	}

	release(): void {
		this.feeds?.delete(this)
		this.feeds = undefined
		this.forget()
	}
}

/** The input of a stage. */
export class Inlet {
	constructor(
		private upstream: Upstream | undefined,
		private readonly subscription: Subscription,
	) {}

	/** The upstream's output as it was last read. */
	get output(): Output {
		return (this.upstream as Upstream).output
	}

	read(): Output {
		return (this.upstream as Upstream).read()
	}

	/** Reads, and has all of the order settled, which may throw too. */
	readWhole(): Output {
		const output = this.read()
		output.settle?.(0, output.size)
		return output
	}

	assertUsable(): void {
		this.upstream?.assertUsable()
	}

	/** After `read`: the edits yet to be applied. More than `limit` are not kept for the next call. */
	take(limit?: number): Edit[] | undefined {
		return this.subscription.takeFrom(this.output, limit)
	}

	/** Has the next `take` start over, after a pass that could not be finished. */
	restart(): void {
		this.subscription.forget()
	}

	close(): void {
		this.upstream = undefined
	}
}
