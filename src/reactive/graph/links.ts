import { context } from './context'
import {
	DETACHED,
	isIdleAndStale,
	type Link,
	RECORDING,
	type Reader,
	type Source,
	STALE,
	UNCHECKED,
} from './node'

/** Links still to subscribe, unsubscribe or reopen, so that long chains need no recursion. */
const cascade: Link[] = []

/** Has the subscription or unsubscription in progress go on through the sources of `reader`. */
export function cascadeThrough(reader: Reader): void {
	for (let link = reader.nextSource; link !== undefined; link = link.nextSource) cascade.push(link)
}

/** Puts `link` among its source's readers, after `previous` unless it is the only one. */
function insertReader(link: Link, previous: Link | undefined): void {
	const { source } = link
	if (previous === undefined) source.firstReader = link
	else {
		link.nextReader = previous.nextReader
		previous.nextReader = link
	}
	link.previousReader = previous
	;(link.nextReader ?? (source.firstReader as Link)).previousReader = link
}

function removeReader(link: Link): void {
	const { source } = link
	;(link.nextReader ?? (source.firstReader as Link)).previousReader = link.previousReader
	if (link === source.firstReader) source.firstReader = link.nextReader
	else (link.previousReader as Link).nextReader = link.nextReader
	link.previousReader = link.nextReader = undefined
}

/** Subscribes the current reader to `source`. Returns the link, unless this run has one already. */
export function track(source: Source): Link | undefined {
	const { reader } = context
	if (reader === undefined || source.readIn === reader.runId) return
	source.readIn = reader.runId
	const link = reader.cursor.nextSource
	if (link === undefined || link.source !== source) return addLink(source, reader, link)
	link.seen = source.latest
	reader.cursor = link
	return link
}

function addLink(source: Source, reader: Reader, nextSource: Link | undefined): Link | undefined {
	if (reader.flags & RECORDING) return reader.onRead?.(source)
	const link = subscribe(source, reader, nextSource)
	reader.cursor = reader.cursor.nextSource = link
	return link
}

/** A new link, which is yet to be put in the reader's list. */
export function subscribe(source: Source, reader: Reader, nextSource: Link | undefined): Link {
	const link: Link = {
		source,
		reader,
		seen: source.latest,
		nextReader: undefined,
		nextSource,
		previousReader: undefined,
	}
	if (!(reader.flags & DETACHED))
		for (let next: Link | undefined = link; next !== undefined; next = cascade.pop()) {
			if (next.source.flags & DETACHED) next.source.attach?.(next)
			insertReader(next, next.source.firstReader?.previousReader)
		}
	return link
}

/** Makes `reader` the current reader of a new run. Returns the reader to restore afterwards. */
export function beginRun(reader: Reader): Reader | undefined {
	const outer = context.reader
	context.reader = reader.cursor = reader
	reader.runId = ++context.clock
	return outer
}

/** Drops the links past the cursor: what the last run read and this one did not. */
export function dropUnread(reader: Reader): void {
	if (reader.cursor.nextSource !== undefined) drop(reader)
}

function drop(reader: Reader): void {
	let link = reader.cursor.nextSource
	reader.cursor.nextSource = undefined
	if (reader.flags & DETACHED) return
	for (; link !== undefined; link = link.nextSource) {
		// A source that was merely read out of order keeps this reader's place in its line.
		const last = (link.source.firstReader as Link).previousReader as Link
		if (last.reader === reader && last !== link) {
			removeReader(last)
			insertReader(last, link)
		}
		unsubscribe(link)
	}
}

export function unsubscribe(link: Link): void {
	for (let next: Link | undefined = link; next !== undefined; next = cascade.pop()) {
		removeReader(next)
		if (next.source.firstReader === undefined) next.source.detach?.()
	}
}

export function dropAll(reader: Reader): void {
	let link = reader.nextSource
	reader.cursor = reader
	reader.nextSource = undefined
	if (!(reader.flags & DETACHED))
		for (; link !== undefined; link = link.nextSource) unsubscribe(link)
}

/**
 * Lets writes reach `reader` again through the stale values above it, without evaluating them. A
 * getter that changes its own input is stale however often it runs.
 */
export function reopenSources(reader: Reader): void {
	cascadeThrough(reader)
	for (let link = cascade.pop(); link !== undefined; link = cascade.pop())
		if (isIdleAndStale(link.source)) {
			link.source.flags = (link.source.flags & ~STALE) | UNCHECKED
			cascadeThrough(link.source)
		}
}
