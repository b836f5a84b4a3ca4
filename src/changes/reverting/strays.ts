import { addTap, isSignal, type Mutation, removeTap, SignalTap } from '../../reactive/internal'
import type { Subject, Write } from './write'

/** An object written to more often than this while it is out has a life elsewhere, and is let go. */
const MOST_WRITES = 1000

export interface Step {
	readonly writes: Write[]
	/** What it took out of the tree and is out still. */
	strays: Set<Subject> | undefined
}

export interface Stray {
	readonly subject: Subject
	/** The step that took it out. */
	readonly step: Step
	/** The writes to it since that step ended. */
	readonly writes: Write[]
	stop(): void
}

/** Hears the writes to what has left the tree, so that a row that is removed, edited and put in elsewhere can be restored. */
export class Strays {
	private readonly followed = new Map<Subject, Stray>()

	constructor(private readonly onWrite: (stray: Stray, mutation: Mutation) => void) {}

	follow(subject: Subject, step: Step): void {
		const tap = {
			after: (mutation: Mutation): void => {
				if (stray.writes.length < MOST_WRITES) this.onWrite(stray, mutation)
				else this.drop(subject)
			},
		}
		let stop: () => void
		if (isSignal(subject)) {
			const signalTap = new SignalTap(subject, tap)
			stop = () => signalTap.dispose()
		} else {
			addTap(subject, tap)
			stop = () => removeTap(subject, tap)
		}
		const stray: Stray = { subject, step, writes: [], stop }
		this.followed.set(subject, stray)
		step.strays = (step.strays ?? new Set<Subject>()).add(subject)
	}

	drop(subject: Subject): Stray | undefined {
		const stray = this.followed.get(subject)
		if (!stray) return
		this.followed.delete(subject)
		stray.step.strays?.delete(subject)
		stray.stop()
		return stray
	}

	dropAllOf(step: Step): void {
		for (const subject of step.strays ?? []) this.drop(subject)
	}
}
