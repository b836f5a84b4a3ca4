import { same } from '../../shared/same'
import { errors } from './batch'
import { type Cause, context, currentOwner, outside, type Tracer } from './context'
import { EffectNode } from './effect'
import { DERIVED, type DerivedReader, type Reader, type Source, STALE } from './node'
import { mayBeOutdated } from './propagation'
import { Reads } from './reads'
import { Trigger } from './trigger'

/** One run of an effect after its first. */
export interface Rerun {
	/** The name of the user's function or component, or else `'anonymous'`. */
	readonly name: string
	/** In the order they were written. */
	readonly causes: readonly Cause[]
}

interface Write {
	readonly order: number
	readonly describe: () => Cause
}

/** Why a node went stale: a write to it, or the marks that reached it until it was next checked. */
class Mark {
	write: Write | undefined = undefined
	readonly inputs: Input[] = []
	/** The node published to a sentinel as it caught up, which its own value does not show. */
	wokeSentinel = false
}

interface Input {
	readonly mark: Mark
	/** The node of that mark, and what the reader had last seen of it. A sentinel has neither. */
	readonly source?: Source
	readonly seen?: unknown
}

function isKnownUnchanged({ mark, source, seen }: Input): boolean {
	if (mark.inputs.some((input) => input.mark.wokeSentinel)) return false
	return !!source && !mayBeOutdated(source as DerivedReader) && same(seen, source.latest)
}

/** The writes above `start`, but for those that were undone, or cut off by an equal value. */
function writesAbove(start: Mark): Write[] {
	const reached = new Set([start])
	const writes = new Set<Write>()
	for (const { write, inputs } of reached) {
		if (write) writes.add(write)
		for (const input of inputs) if (!isKnownUnchanged(input)) reached.add(input.mark)
	}
	return [...writes].sort((a, b) => a.order - b.order)
}

/** An effect that follows what a component read stands for that component. */
function nameOf(effect: EffectNode): string {
	const first = effect.nextSource?.source
	return (first instanceof Reads ? first : effect).fn?.name || 'anonymous'
}

/** Follows each write down the graph as `publish` is about to, and keeps the way back. */
class CauseFinder implements Tracer {
	readonly listeners = new Set<{ listener: (rerun: Rerun) => void }>()
	private readonly marks = new WeakMap<Reader, Mark>()
	/** The sources published by the write under way, which is described only afterwards. */
	private unexplained: Mark[] = []
	private unexplainedDepth = 0
	/** The sentinels that the write under way has yet to wake. */
	private readonly armed = new Set<Reader>()
	private writeCount = 0

	beforeMark(source: Source): void {
		const mark = new Mark()
		// What a step publishes as it catches up, such as the answer for one key, has the step's causes.
		const step = context.reader
		const cause = step && step.flags & DERIVED ? this.marks.get(step) : undefined
		if (!(source instanceof Trigger && this.claimBySentinel(mark))) {
			this.forgetOtherDepths()
			this.unexplained.push(mark)
			if (cause) mark.inputs.push({ mark: cause })
		}
		const armedCount = this.armed.size
		this.spread(source, mark)
		if (cause && this.armed.size > armedCount) cause.wokeSentinel = true
	}

	afterWrite(describe: () => Cause): void {
		const write = { order: this.writeCount++, describe }
		this.forgetOtherDepths()
		for (const mark of this.unexplained.splice(0)) {
			mark.write = write
			mark.inputs.length = 0
		}
		this.armed.clear()
	}

	/** Makes a run, and reports it if writes have led to it. */
	report(effect: EffectNode, run: () => void): void {
		const mark = this.marks.get(effect)
		this.unexplained = []
		if (mark) this.runAndTell(effect, mark, run)
		else run()
	}

	private runAndTell(effect: EffectNode, mark: Mark, run: () => void): void {
		const name = nameOf(effect)
		const suspects = writesAbove(mark)
		const { writeCount } = this
		try {
			run()
		} finally {
			// The run has evaluated more, which clears some suspects unless it has written as well.
			const writes = writeCount === this.writeCount ? writesAbove(mark) : suspects
			this.marks.delete(effect)
			outside(() => this.tell({ name, causes: writes.map(({ describe }) => describe()) }))
		}
	}

	private tell(rerun: Rerun): void {
		for (const { listener } of [...this.listeners])
			try {
				listener(rerun)
			} catch (error) {
				errors.push(error)
			}
	}

	/** A write opens no batch between its marks and its description, so these came from no write. */
	private forgetOtherDepths(): void {
		if (this.unexplainedDepth !== context.depth) this.unexplained = []
		this.unexplainedDepth = context.depth
	}

	/** A sentinel fires its trigger as it wakes. Linking the two lets later writes through as well. */
	private claimBySentinel(mark: Mark): boolean {
		for (const sentinel of this.armed)
			if (sentinel.flags & STALE) {
				this.armed.delete(sentinel)
				mark.inputs.push({ mark: this.marks.get(sentinel) as Mark })
			}
		return mark.inputs.length > 0
	}

	private spread(root: Source, rootMark: Mark): void {
		const reached = new Map([[root, rootMark]])
		const visited = new Set<Reader>()
		for (const [source, from] of reached)
			for (let link = source.firstReader; link; link = link.nextReader) {
				const { reader, seen } = link
				let mark = this.marks.get(reader)
				if (!mark || !(visited.has(reader) || isWaiting(reader))) {
					mark = new Mark()
					this.marks.set(reader, mark)
					visited.add(reader)
					if (reader.flags & DERIVED) reached.set(reader as DerivedReader, mark)
					else if (!(reader instanceof EffectNode || reader.flags & STALE)) this.armed.add(reader)
				}
				mark.inputs.push({ mark: from, source, seen })
			}
	}
}

/** True if what marked `reader` before still counts. A getter may write while an effect checks it. */
function isWaiting(reader: Reader): boolean {
	const writer = currentOwner()
	return !!(
		reader.flags & STALE ||
		(reader instanceof EffectNode && writer && writer.flags & DERIVED)
	)
}

let removeFinder: (() => void) | undefined

/** Runs are wrapped only meanwhile, so that a program that does not trace pays for no hook there. */
function installFinder(): void {
	const finder = new CauseFinder()
	const { prototype } = EffectNode
	const { run } = prototype
	context.tracer = finder
	prototype.run = function (): void {
		finder.report(this, () => run.call(this))
	}
	removeFinder = () => {
		prototype.run = run
		context.tracer = removeFinder = undefined
	}
}

/**
 * Tells `listener` of each re-run once it is over, until the result is called. The graph does not
 * know what a write was, so the caller passes each on to `explainWrite`.
 */
export function onRerun(listener: (rerun: Rerun) => void): () => void {
	if (!context.tracer) installFinder()
	const { listeners } = context.tracer as CauseFinder
	const entry = { listener }
	listeners.add(entry)
	return () => {
		if (listeners.delete(entry) && !listeners.size) removeFinder?.()
	}
}
