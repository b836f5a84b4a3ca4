import { noteWrite } from './context'
import { DerivedNode } from './derived'
import { dropAll } from './links'
import { DERIVED, type DerivedReader, DIRTY, RUNNING } from './node'

/** A derived value whose getter does work of the library's own, and which can be ended. */
export class Step<T> extends DerivedNode<T> {
	get isRunning(): boolean {
		return !!(this.flags & RUNNING)
	}

	/** Has this and the derived values downstream evaluate when next read. Wakes no effect. */
	expire(): void {
		const reached = new Set<DerivedReader>([this])
		for (const node of reached) {
			node.flags |= DIRTY
			for (let link = node.firstReader; link; link = link.nextReader)
				if (link.reader.flags & DERIVED) reached.add(link.reader as DerivedReader)
		}
		noteWrite()
	}

	dropSources(): void {
		dropAll(this)
	}
}
