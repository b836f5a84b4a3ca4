// A view follows its rows with no cell per key. Each row has a seat in a section, which hears its
// writes, and while a callback runs for the row, a `RowReader` takes note of its reads.

import { context } from '../graph/context'

/** Stands for the whole content of an object. */
export const WHOLE: unique symbol = /* @__PURE__ */ Symbol()
/** Stands for the list of its keys. */
export const KEY_LIST: unique symbol = /* @__PURE__ */ Symbol()
/** What can be read of an object and has no value to compare. */
export type Aspect = typeof WHOLE | typeof KEY_LIST

/** What `RowReader.read` gives for a read that is to be tracked in the ordinary way. */
export const DECLINED: unique symbol = /* @__PURE__ */ Symbol()

/** Neither method may throw or run user code. */
export interface Section {
	/** `key` is about to be written, or with none, any key. */
	beforeWrite(seat: number, key: PropertyKey | undefined): void
	afterChange(seat: number, aspect: Aspect): void
}

export interface RowReader<Record> {
	read(record: Record, key: PropertyKey, receiver: unknown): unknown
	/** Takes note that `aspect` was read. False if it is to be tracked in the ordinary way. */
	note(record: Record, aspect: Aspect): boolean
	hasNoted(record: Record, aspect: Aspect): boolean
}

/** The current reader, if it is running for a row. Every `Recorder` is a `RowReader`. */
export function rowReader<Record>(): RowReader<Record> | undefined {
	const { recorder } = context
	return recorder !== undefined && recorder === context.reader
		? (recorder as unknown as RowReader<Record>)
		: undefined
}
