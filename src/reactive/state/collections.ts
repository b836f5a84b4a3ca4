import { context } from '../graph/context'
import { track } from '../graph/links'
import { Source } from '../graph/node'
import { bump, publish } from '../graph/propagation'
import { AnswerTable } from './cells'
import type { KeyChange } from './changes'
import { iterateWhole, type StandIns, visitWhole } from './methods'
import { ObjectRecord } from './objects'
import type { Method } from './record'
import { findRecord, unwrap } from './registry'

type KeyTable = Pick<AnswerTable, 'trackKey' | 'publishKey'> & { syncAll?(): void }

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

/** What Map, Set, WeakMap and WeakSet share. Keys are tracked by their raw form. */
export class CollectionRecord extends ObjectRecord {
	private values: KeyTable | undefined
	private members: KeyTable | undefined
	private memberList: Source | undefined
	private memberCount: Source | undefined

	/** The form in which `key` is stored: -0 is 0, and a collection filled while raw may hold proxies. */
	storedKey(key: unknown): unknown {
		const record = findRecord(key)
		if (record === undefined) return key === 0 ? 0 : key
		return this.holds(record.proxy) ? record.proxy : record.raw
	}

	holds(storedKey: unknown): boolean {
		return this.kind.base.has.call(this.raw, storedKey) as boolean
	}

	/** A Set's entry has its key for a value. */
	valueAt(storedKey: unknown): unknown {
		const { get } = this.kind.base
		return get !== undefined ? get.call(this.raw, storedKey) : storedKey
	}

	private table(answer: (storedKey: unknown) => unknown): KeyTable {
		return this.kind.base.keys ? new AnswerTable((key) => answer(this.storedKey(key))) : weakTable()
	}

	trackValue(storedKey: unknown): void {
		if (!this.tracksParts()) return
		this.values ??= this.table((key) => unwrap(this.valueAt(key)))
		this.values.trackKey(unwrap(storedKey))
	}

	trackMember(storedKey: unknown): void {
		if (!this.tracksParts()) return
		this.members ??= this.table((key) => this.holds(key))
		this.members.trackKey(unwrap(storedKey))
	}

	trackMemberList(): void {
		if (!context.reader) return
		this.memberList ??= new Source()
		track(this.memberList)
	}

	trackCount(count: number): void {
		if (context.reader === undefined) return
		this.memberCount ??= new Source()
		this.memberCount.latest = count
		track(this.memberCount)
	}

	/** Adds, overwrites or removes one entry through the built-in method `native`. */
	writeEntry(type: KeyChange['type'], native: Method, storedKey: unknown, value?: unknown): void {
		const key = unwrap(storedKey)
		const mutation = this.extras.taps?.beforeEntry(
			type,
			key,
			value,
			type === 'add' ? undefined : this.valueAt(storedKey),
		)
		native.call(this.raw, storedKey, value)
		this.values?.publishKey(key, value)
		if (type !== 'set') {
			this.members?.publishKey(key, type === 'add')
			this.syncMembers()
		}
		this.commit(mutation)
	}

	clearEntries(native: Method): void {
		if (!this.count()) return
		const mutation = this.extras.taps?.beforeClear()
		native.call(this.raw)
		this.values?.syncAll?.()
		this.members?.syncAll?.()
		this.syncMembers()
		this.commit(mutation)
	}

	count(): number {
		const { raw, kind } = this
		// A subclass may override `size`.
		return (
			kind.methods ? (raw as Set<unknown>).size : Reflect.get(kind.base, 'size', raw)
		) as number
	}

	private syncMembers(): void {
		bump(this.memberList)
		if (this.memberCount !== undefined) publish(this.memberCount, this.count())
	}
}

export function collectionStandIns(): StandIns<CollectionRecord> {
	return {
		has(record, args) {
			const storedKey = record.storedKey(args[0])
			record.trackMember(storedKey)
			return record.holds(storedKey)
		},
		delete(record, args, native) {
			const storedKey = record.storedKey(args[0])
			const held = record.holds(storedKey)
			if (held) record.writeEntry('del', native, storedKey)
			return held
		},
		clear: (record, _args, native) => record.clearEntries(native),
		size(record) {
			const count = record.count()
			record.trackCount(count)
			return count
		},
		forEach: visitWhole,
		'values entries': iterateWhole,
	}
}
