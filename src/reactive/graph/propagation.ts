import { same } from '../../shared/same'
import { context, noteWrite } from './context'
import {
	DEEP_NESTING,
	DERIVED,
	DETACHED,
	type DerivedReader,
	DIRTY,
	type Link,
	type Reader,
	RUNNING,
	type Source,
	STALE,
	UNCHECKED,
} from './node'

const branches: Link[] = []

/** The push half: gives `source` a value and marks everything downstream. Evaluates nothing. */
export function publish(source: Source, value: unknown): void {
	if (same(source.latest, value)) return
	context.tracer?.beforeMark(source)
	source.latest = value
	noteWrite()
	// The latest branch is kept out of the stack, which a shallow graph then never touches.
	let branch: Link | undefined
	for (let link = source.firstReader; link !== undefined; ) {
		const { reader } = link
		let next = link.nextReader
		if (!(reader.flags & STALE)) {
			if (reader.flags & DERIVED) {
				reader.flags |= STALE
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
	return !!(
		node.flags & (STALE | DIRTY | UNCHECKED) ||
		(node.flags & DETACHED && node.runId < context.writtenAt)
	)
}

/**
 * The pull half: marks `root` dirty if a source differs from what it saw. Sources are brought up to
 * date in reading order and the first difference ends the check, so a getter behind a condition
 * that no longer holds is not run.
 */
export function checkSources(root: Reader): void {
	let reader = root as DerivedReader
	let link = root.nextSource
	for (;;) {
		let source = reader
		if (link !== undefined) {
			source = link.source as DerivedReader
			const { flags } = source
			if (flags & RUNNING) reader.flags |= DIRTY
			else if (flags & DERIVED) {
				if (mayBeOutdated(source)) {
					beginCheck(source)
					source.via = link
					reader = source
					link = source.nextSource
					continue
				}
			} else if (flags & DETACHED) source.refresh()
		} else {
			if (reader === root) return
			link = source.via as Link
			source.via = undefined
			endCheck(source)
			reader = link.reader as DerivedReader
		}
		if (same(link.seen, source.latest)) link = link.nextSource
		else {
			reader.flags |= DIRTY
			link = context.depth > DEEP_NESTING ? link.nextSource : undefined
		}
	}
}

/** The mark is cleared first, so that a write made by a getter on the way sets it again. */
export function beginCheck(node: DerivedReader): void {
	node.flags = (node.flags & ~(STALE | UNCHECKED)) | RUNNING
	if (node.flags & DETACHED) node.runId = ++context.clock
}

function endCheck(node: DerivedReader): void {
	if (node.flags & DIRTY) node.refresh()
	node.flags &= ~(RUNNING | DIRTY)
}

/** Brings a derived value up to date. It must be inside a batch, which mends the depth after a throw. */
export function pull(node: DerivedReader): void {
	context.depth++
	beginCheck(node)
	if (node.nextSource !== undefined) checkSources(node)
	endCheck(node)
	context.depth--
}
