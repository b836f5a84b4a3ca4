import { type Job, queue } from './batch'
import { context } from './context'
import { DETACHED, type Link, type Reader, Source } from './node'

/**
 * A source that stands for one entry of a table. Between batches it is listed in that table only
 * while something is subscribed; a detached reader keeps the source to itself, and looks the value
 * up again when it is checked.
 */
export abstract class LookupSource extends Source implements Job {
	abstract override refresh(): void
	/** The source that the table lists for the same entry now. */
	protected abstract twin(): Source | undefined
	protected abstract list(): void
	protected abstract unlist(): void

	/** Lists a new source for the current reader, which must exist. */
	listForReader(): void {
		this.list()
		if ((context.reader as Reader).flags & DETACHED) queue.push(this)
	}

	override attach(link: Link): void {
		const twin = this.twin()
		if (twin) link.source = twin
		else {
			this.flags = 0
			this.refresh()
			this.list()
		}
	}

	override detach(): void {
		this.flags = DETACHED
		this.unlist()
	}

	/** The batch has ended in which a detached reader made this source. */
	update(): void {
		if (!this.flags && this.firstReader === undefined) this.detach()
	}
}
