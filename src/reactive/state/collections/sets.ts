import { isObject } from '../../../shared/is-object'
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

/**
 * Stands for `other`, with both forms of a value counting as one. Each member is read when the
 * built-in method asks for it, and one that is no function is passed on for the built-in error.
 */
function inStoredForms(record: CollectionRecord, other: SetLike): SetLike {
	return {
		get size() {
			return other.size
		},
		get has() {
			const { has } = other
			if (typeof has !== 'function') return has
			return (value: unknown): boolean => {
				const forms = findRecord(value)
				return has.call(other, forms?.proxy ?? value) || (!!forms && has.call(other, forms.raw))
			}
		},
		get keys() {
			const { keys } = other
			if (typeof keys !== 'function') return keys
			return (): Iterator<unknown> => {
				const iterator = keys.call(other)
				const { next } = iterator
				return {
					next() {
						const step = next.call(iterator)
						if (!isObject(step)) return step
						return step.done
							? { done: true, value: undefined }
							: { value: storedForm(record, step.value) }
					},
					get return() {
						return iterator.return?.bind(iterator)
					},
				}
			}
		},
	}
}

/** Runs `union`, `isSubsetOf` and the like. */
function combine(record: CollectionRecord, [other]: unknown[], native: Method): unknown {
	record.trackWhole()
	const result = native.call(
		record.raw,
		Object(other) === other ? inStoredForms(record, other as SetLike) : other,
	)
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
