import { runOwned } from './context'
import { DerivedNode } from './derived'
import { resume } from './effect'
import { beginRun } from './links'

/**
 * What one call read, for a caller that alone may make that call again. A change just gives this
 * a new `value`.
 */
export class Reads extends DerivedNode<unknown> {
	record<T>(call: () => T): T {
		return runOwned(undefined, () => {
			beginRun(this)
			return resume.call(this, call) as T
		})
	}

	/** The sources stay, so that a change still arrives while the next call is put off. */
	override refresh(): void {
		for (let link = this.nextSource; link; link = link.nextSource) link.seen = link.source.latest
		this.latest = {}
	}
}
