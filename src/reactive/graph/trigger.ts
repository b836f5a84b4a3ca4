import { track } from './links'
import { type DerivedReader, RUNNING, Source, STALE } from './node'
import { bump, pull } from './propagation'

/** A source with no value, which only says that something has changed. */
export class Trigger extends Source {
	track(): void {
		track(this)
	}

	/** Marks the readers. Effects run when the write or batch under way ends. */
	fire(): void {
		bump(this)
	}

	/** If a watched `Step` reads this, has it catch up now. */
	pullStep(): void {
		const step = this.firstReader?.reader
		if (step && (step.flags & (STALE | RUNNING)) === STALE) pull(step as DerivedReader)
	}
}
