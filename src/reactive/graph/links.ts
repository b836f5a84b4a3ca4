import { context } from './context'
import { DETACHED, type Link, type Reader, type Source } from './node'

/** Links still to subscribe or unsubscribe, so that long chains need no recursion. */
const cascade: Link[] = []

/** Has the subscription or unsubscription in progress go on through the sources of `reader`. */
export function cascadeThrough(reader: Reader): void {
	for (let link = reader.firstSource; link; link = link.nextSource) cascade.push(link)
}

function appendReader(link: Link): void {
	const first = link.source.firstReader
	if (first === undefined) link.source.firstReader = link.previousReader = link
	else {
		const last = first.previousReader as Link
		link.previousReader = last
		last.nextReader = first.previousReader = link
	}
}

function removeReader(link: Link): void {
	const { source, previousReader, nextReader } = link
	const first = source.firstReader as Link
	if (link === first) source.firstReader = nextReader
	else (previousReader as Link).nextReader = nextReader
	;(nextReader ?? first).previousReader = previousReader
	link.previousReader = link.nextReader = undefined
}

/** Moves the last of a source's readers to just after `link`. */
function moveLastAfter(link: Link, last: Link): void {
	removeReader(last)
	const next = link.nextReader
	last.previousReader = link
	last.nextReader = next
	link.nextReader = (next ?? (link.source.firstReader as Link)).previousReader = last
}

function subscribe(link: Link | undefined): void {
	for (; link !== undefined; link = cascade.pop()) {
		if (link.source.flags & DETACHED) link.source = link.source.attach?.() as Source
		appendReader(link)
	}
}

function unsubscribe(link: Link | undefined): void {
	for (; link !== undefined; link = cascade.pop()) {
		removeReader(link)
		if (link.source.firstReader === undefined) link.source.detach?.()
	}
}

/** Subscribes the current reader to `source`. Returns the link, unless this run has one already. */
export function track(source: Source): Link | undefined {
	const { reader } = context
	if (reader === undefined || source.readIn === reader.runId) return
	source.readIn = reader.runId
	const { cursor } = reader
	const expected = cursor === undefined ? reader.firstSource : cursor.nextSource
	if (expected === undefined || expected.source !== source) return addLink(reader, source, expected)
	expected.seen = source.latest
	reader.cursor = expected
	return expected
}

function addLink(reader: Reader, source: Source, nextSource: Link | undefined): Link {
	const link: Link = {
		source,
		reader,
		seen: source.latest,
		nextSource,
		previousReader: undefined,
		nextReader: undefined,
	}
	if (reader.cursor !== undefined) reader.cursor.nextSource = link
	else reader.firstSource = link
	reader.cursor = link
	if (!(reader.flags & DETACHED)) subscribe(link)
	return link
}

/** Makes `reader` the current reader of a new run. Returns the reader to restore afterwards. */
export function beginRun(reader: Reader): Reader | undefined {
	const outer = context.reader
	context.reader = reader
	reader.cursor = undefined
	reader.runId = ++context.clock
	return outer
}

/** Drops the links past the cursor: what the last run read and this one did not. */
export function dropUnread(reader: Reader): void {
	const { cursor } = reader
	const unread = cursor === undefined ? reader.firstSource : cursor.nextSource
	if (unread !== undefined) drop(reader, unread)
}

function drop(reader: Reader, first: Link): void {
	if (reader.cursor !== undefined) reader.cursor.nextSource = undefined
	else reader.firstSource = undefined
	if (reader.flags & DETACHED) return
	for (let link: Link | undefined = first; link !== undefined; link = link.nextSource) {
		// A source that was merely read out of order keeps this reader's place in its line.
		const last = link.source.firstReader?.previousReader as Link
		if (last.reader === reader && last !== link) moveLastAfter(link, last)
		unsubscribe(link)
	}
}

export function dropAll(reader: Reader): void {
	reader.cursor = undefined
	dropUnread(reader)
}
