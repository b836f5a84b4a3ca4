import { same } from '../../../shared/same'
import { context } from '../../graph/context'
import { track } from '../../graph/links'
import { Source } from '../../graph/node'
import { type StandIns, wrapIterator } from '../methods'
import { unwrap } from '../registry'
import {
	type CollectionRecord,
	collectionStandIns,
	holds,
	keyTable,
	storedForm,
	valueAt,
	writeEntry,
} from './collections'

function get(record: CollectionRecord, args: unknown[]): unknown {
	const storedKey = storedForm(record, args[0])
	if (record.tracksParts()) {
		record.values ??= keyTable(record, (key) => unwrap(valueAt(record, key)))
		record.values.trackKey(unwrap(storedKey))
	}
	return record.wrap(valueAt(record, storedKey))
}

function set(record: CollectionRecord, args: unknown[]): unknown {
	const storedKey = storedForm(record, args[0])
	const value = unwrap(args[1])
	const oldValue = valueAt(record, storedKey)
	const held = oldValue !== undefined || holds(record, storedKey)
	if (!held || !same(unwrap(oldValue), value))
		writeEntry(record, held ? 'set' : 'add', record.kind.base.set, storedKey, value)
	return record.proxy
}

export function mapStandIns(): StandIns<CollectionRecord> {
	return {
		...collectionStandIns(),
		get,
		set,
		keys(record, _args, native) {
			if (context.reader) {
				record.keyList ??= new Source()
				track(record.keyList)
			}
			return wrapIterator(record, native)
		},
		'getOrInsert getOrInsertComputed'(record, args, native) {
			// An empty collection checks the arguments and works out the value.
			const Collection = record.kind.base.constructor as new () => object
			if (!holds(record, storedForm(record, args[0])))
				set(record, [args[0], native.apply(new Collection(), args)])
			return get(record, args)
		},
	}
}
