import { iterateWhole, type StandIns } from '../methods'
import type { Method } from '../record'
import { findRecord } from '../registry'
import {
	type CollectionRecord,
	collectionStandIns,
	holds,
	storedForm,
	writeEntry,
} from './collections'

interface SetLike {
	readonly size: number
	has(value: unknown): boolean
	keys(): Iterator<unknown>
}

/** Runs `union`, `isSubsetOf` and the like so that both forms of a value count as one. */
function combine(record: CollectionRecord, args: unknown[], native: Method): unknown {
	const other = args[0] as SetLike
	record.trackWhole()
	if (typeof other?.has !== 'function' || typeof other.keys !== 'function')
		return native.call(record.raw, other)
	const result = native.call(record.raw, {
		size: other.size,
		has(value: unknown): boolean {
			const forms = findRecord(value)
			return forms ? other.has(forms.raw) || other.has(forms.proxy) : other.has(value)
		},
		*keys(): Iterator<unknown> {
			for (const value of { [Symbol.iterator]: () => other.keys() }) yield storedForm(record, value)
		},
	})
	if (typeof result === 'boolean') return result
	return new Set(Array.from(result as Set<unknown>, (value) => record.wrap(value)))
}

export function setStandIns(): StandIns<CollectionRecord> {
	return {
		...collectionStandIns(),
		add(record, args, native) {
			const stored = storedForm(record, args[0])
			if (!holds(record, stored)) writeEntry(record, 'add', native, stored, stored)
			return record.proxy
		},
		keys: iterateWhole,
		'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom':
			combine,
	}
}
