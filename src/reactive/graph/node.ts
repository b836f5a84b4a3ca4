// The hot paths of the graph compare with `undefined`, which is quicker than a test of truth. Their
// rare branches are functions apart, which leaves the rest small enough for the engine to inline.

/** Something upstream was written. Invariant: a stale node's readers are all stale too. */
export const STALE = 1
/** A source is known to differ from what the last run saw, or there was no run yet. */
export const DIRTY = 2
/** Nothing watches this source, so writes do not reach it and it is checked when read. */
export const DETACHED = 4
/** The node is a derived value, so both a reader and a source. */
export const DERIVED = 8
/** The effect has ended for good. */
export const STOPPED = 16
/** The derived value is being checked or evaluated, so reaching it again is a cycle. */
export const RUNNING = 32
/** The derived value holds an error. */
export const FAILED = 64
/** The reader makes no links, and is told of each source. */
export const RECORDING = 128
/** The derived value needs a check as a stale one does, but still passes writes on to its readers. */
export const UNCHECKED = 256
/** The effect's own write has made a derived value that it read stale, which did not wake it. */
export const WROTE_UPSTREAM = 512
/** The effect goes without a run that was due, as it does past the limit, until it is rearmed. */
export const HALTED = 1024

/** Past this many nested evaluations, sources are refreshed ahead of their reader to spare the stack. */
export const DEEP_NESTING = 200

/**
 * One edge of the graph, a member of two lists:
 *
 *     source.firstReader → link ⇄ link ⇄ …    in order of subscription
 *     reader.nextSource  → link → link → …    in order of reading
 *
 * The first reader's `previousReader` is the last reader, which saves every source a field.
 * A detached reader's links are in the second list alone, which leaves it collectable.
 */
export interface Link {
	source: Source
	readonly reader: Reader
	/** The value that was read. Comparing values makes a write that is undone no change. */
	seen: unknown
	nextSource: Link | undefined
	previousReader: Link | undefined
	nextReader: Link | undefined
}

/** The `latest` of a failed value. It boxes the error, so that throwing a value differs from returning it. */
export type Failure = [error: unknown]

/** What can be read. */
export class Source {
	flags = 0
	firstReader: Link | undefined = undefined
	/** The last run that read this, to skip repeated reads. */
	readIn = 0
	latest: unknown

	constructor(latest?: unknown) {
		this.latest = latest
	}

	/** A detached source is about to gain a reader by `link`, which it may point at a twin instead. */
	attach?(link: Link): void
	/** No reader is subscribed any more. */
	detach?(): void
	/** Brings a detached or outdated `latest` up to date. */
	refresh?(): void
}

/** What a parent knows of the effects made inside it. */
export interface Child {
	/** Stops for good, inside a batch. */
	dispose(): void
}

export function disposeNode(node: Child): void {
	node.dispose()
}

/** What reads: an effect or a derived value. */
export interface Reader {
	flags: number
	/** The first link. A reader heads its own list, so that an empty list is no special case. */
	nextSource: Link | undefined
	/** The last link that the current run has confirmed, or else the reader. Unset before the first run. */
	cursor: Link | Reader
	/** The time of the current or last run, which identifies it. A check of a derived value counts. */
	runId: number
	children: Set<Child> | undefined
	/** The user's function. */
	readonly fn: unknown
	readonly parent?: Reader
	/** A write has reached this reader through `link`. Derived values are marked instead. */
	wake?(link: Link): void
	/** Takes the place of a new link, for a reader that is `RECORDING`. */
	onRead?(source: Source): Link | undefined
	/** Runs a woken effect. */
	update?(): void
	/** Code that ran as this effect has returned. */
	finish?(): void
}

export interface DerivedReader extends Source, Reader {
	/** While being checked: the link by which the walk came down. */
	via: Link | undefined
	refresh(): void
}

/** True for a stale derived value that is not being checked or evaluated. */
export function isIdleAndStale(source: Source): source is DerivedReader {
	return (source.flags & (STALE | RUNNING)) === STALE
}
