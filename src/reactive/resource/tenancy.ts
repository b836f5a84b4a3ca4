import { currentOwner } from '../graph/context'
import type { Child, Reader } from '../graph/node'

/** Tells when the effect, scope, getter or row in which something was made has ended or run again. */
export class Tenancy implements Child {
	isOver = false
	/** Set only while there is something to stop, so that the owner keeps nothing else alive. */
	onEnd: (() => void) | undefined = undefined
	parent: Reader | undefined = currentOwner()

	constructor() {
		if (this.parent) this.parent.children = (this.parent.children ?? new Set<Child>()).add(this)
	}

	dispose(): void {
		this.isOver = true
		this.parent?.children?.delete(this)
		this.parent = undefined
		this.onEnd?.()
	}
}
