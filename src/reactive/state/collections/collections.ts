import { context } from '../../graph/context'
import { track } from '../../graph/links'
import { Source } from '../../graph/node'
import { bump, publish } from '../../graph/propagation'
import { AnswerTable } from '../cells'
import type { KeyChange } from '../changes'
import { iterateWhole, type StandIns, visitWhole } from '../methods'
import { ObjectRecord } from '../objects'
import type { Method } from '../record'
import { findRecord, unwrap } from '../registry'

interface KeyTable {
	trackKey(key: unknown): void
	publishKey(key: unknown, value: unknown): void
	syncAll?(): void
}

/** Its sources hold neither key nor value, and go when the key does. */
function weakTable(): KeyTable {
	const sources = new WeakMap<object, Source>()
	return {
		trackKey(key: object): void {
			try {
				if (!sources.has(key)) sources.set(key, new Source())
			} catch {
				// What cannot be a weak key can never be added.
				return
			}
			track(sources.get(key) as Source)
		},
		publishKey: (key: object): void => bump(sources.get(key)),
	}
}

export function keyTable(
	record: CollectionRecord,
	answer: (storedKey: unknown) => unknown,
): KeyTable {
	return record.kind.base.keys
		? new AnswerTable((key) => answer(storedForm(record, key)))
		: weakTable()
}

function syncKeys(record: CollectionRecord): void {
	bump(record.keyList)
	if (record.keyCount !== undefined) publish(record.keyCount, record.count())
}

/** What Map, Set, WeakMap and WeakSet share. Keys are tracked by their raw form. */
export class CollectionRecord extends ObjectRecord {
	// These track the entries. Their namesakes in `extras` track the properties.
	values: KeyTable | undefined = undefined
	presence: KeyTable | undefined = undefined
	keyList: Source | undefined = undefined
	keyCount: Source | undefined = undefined

	count(): number {
		const { raw, kind } = this
		// A subclass may override `size`.
		return (
			kind.methods ? (raw as Set<unknown>).size : Reflect.get(kind.base, 'size', raw)
		) as number
	}
}

/** The form in which `key` is stored: -0 is 0, and a collection filled while raw may hold proxies. */
export function storedForm(record: CollectionRecord, key: unknown): unknown {
	const forms = findRecord(key)
	if (forms === undefined) return key === 0 ? 0 : key
	return holds(record, forms.proxy) ? forms.proxy : forms.raw
}

export function holds(record: CollectionRecord, storedKey: unknown): boolean {
	return record.kind.base.has.call(record.raw, storedKey) as boolean
}

/** A Set's entry has its key for a value. */
export function valueAt(record: CollectionRecord, storedKey: unknown): unknown {
	const { get } = record.kind.base
	return get !== undefined ? get.call(record.raw, storedKey) : storedKey
}

/** Adds, overwrites or removes one entry through the built-in method `native`. */
export function writeEntry(
	record: CollectionRecord,
	type: KeyChange['type'],
	native: Method,
	storedKey: unknown,
	value?: unknown,
): void {
	const key = unwrap(storedKey)
	const mutation = record.taps?.beforeEntry(
		type,
		key,
		value,
		type === 'add' ? undefined : valueAt(record, storedKey),
	)
	native.call(record.raw, storedKey, value)
	record.values?.publishKey(key, value)
	if (type !== 'set') {
		record.presence?.publishKey(key, type === 'add')
		syncKeys(record)
	}
	record.commit(mutation)
}

export function collectionStandIns(): StandIns<CollectionRecord> {
	return {
		has(record, args) {
			const storedKey = storedForm(record, args[0])
			if (record.tracksParts()) {
				record.presence ??= keyTable(record, (key) => holds(record, key))
				record.presence.trackKey(unwrap(storedKey))
			}
			return holds(record, storedKey)
		},
		delete(record, args, native) {
			const storedKey = storedForm(record, args[0])
			const held = holds(record, storedKey)
			if (held) writeEntry(record, 'del', native, storedKey)
			return held
		},
		clear(record, _args, native) {
			if (!record.count()) return
			const mutation = record.taps?.beforeClear()
			native.call(record.raw)
			record.values?.syncAll?.()
			record.presence?.syncAll?.()
			syncKeys(record)
			record.commit(mutation)
		},
		size(record) {
			const count = record.count()
			if (context.reader !== undefined) {
				record.keyCount ??= new Source()
				record.keyCount.latest = count
				track(record.keyCount)
			}
			return count
		},
		forEach: visitWhole,
		'values entries': iterateWhole,
	}
}
