import { context, noteWrite } from './context'
import {
	DERIVED,
	DETACHED,
	type DerivedReader,
	DIRTY,
	type Link,
	type Reader,
	RUNNING,
	type Source,
	STALE,
	same,
} from './node'

/** Past this many nested evaluations, sources are refreshed ahead of their reader to spare the stack. */
const DEEP_NESTING = 200

const branches: Link[] = []

/** The push half: gives `source` a value and marks everything downstream. Evaluates nothing. */
export function publish(source: Source, value: unknown): void {
	if (same(source.latest, value)) return
	source.latest = value
	noteWrite()
	let link = source.firstReader
	// The latest branch is kept out of the stack, which a shallow graph then never touches.
	let branch: Link | undefined
	while (link !== undefined) {
		const { reader } = link
		const { flags } = reader
		let next = link.nextReader
		if (!(flags & STALE)) {
			if (flags & DERIVED) {
				reader.flags = flags | STALE
				if (next !== undefined) {
					if (branch !== undefined) branches.push(branch)
					branch = next
				}
				next = (reader as DerivedReader).firstReader
			} else reader.wake?.(link)
		}
		if (next === undefined) {
			next = branch ?? branches.pop()
			branch = undefined
		}
		link = next
	}
}

/** Publishes a source that stands for "something changed" and has no value of its own. */
export function bump(counter: Source | undefined): void {
	if (counter !== undefined) publish(counter, ++context.clock)
}

export function mayBeOutdated(node: DerivedReader): boolean {
	const { flags } = node
	return !!(flags & (STALE | DIRTY) || (flags & DETACHED && node.runId < context.writtenAt))
}

/** The mark is cleared first, so that a write made by a getter on the way sets it again. */
export function beginCheck(node: DerivedReader): void {
	node.flags = (node.flags & ~STALE) | RUNNING
	if (node.flags & DETACHED) node.runId = ++context.clock
}

function endCheck(node: DerivedReader): void {
	if (node.flags & DIRTY) node.refresh()
	node.flags &= ~RUNNING
}

/**
 * The pull half: marks `root` dirty if a source differs from what it saw. Sources are brought up to
 * date in reading order and the first difference ends the check, so a getter behind a condition
 * that no longer holds is not run.
 */
export function checkSources(root: Reader): void {
	let reader = root
	let link = root.firstSource
	for (;;) {
		if (link !== undefined) {
			const source = link.source as DerivedReader
			const { flags } = source
			if (flags & RUNNING) reader.flags |= DIRTY
			else if (flags & DERIVED) {
				if (mayBeOutdated(source)) {
					beginCheck(source)
					source.via = link
					reader = source
					link = flags & DIRTY ? undefined : source.firstSource
					continue
				}
			} else if (flags & DETACHED) source.refresh()
		} else {
			if (reader === root) return
			const checked = reader as DerivedReader
			link = checked.via as Link
			checked.via = undefined
			endCheck(checked)
			reader = link.reader
		}
		if (same(link.seen, link.source.latest)) link = link.nextSource
		else {
			reader.flags |= DIRTY
			link = context.depth > DEEP_NESTING ? link.nextSource : undefined
		}
	}
}

/** Brings a derived value up to date, inside a batch. */
export function pull(node: DerivedReader): void {
	beginCheck(node)
	if (!(node.flags & DIRTY)) checkSources(node)
	endCheck(node)
}
