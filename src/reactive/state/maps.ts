import { same } from '../graph/node'
import { type CollectionRecord, collectionStandIns } from './collections'
import { type StandIns, wrapIterator } from './methods'
import { unwrap } from './registry'

function get(record: CollectionRecord, args: unknown[]): unknown {
	const storedKey = record.storedKey(args[0])
	record.trackValue(storedKey)
	return record.wrap(record.valueAt(storedKey))
}

function set(record: CollectionRecord, args: unknown[]): unknown {
	const storedKey = record.storedKey(args[0])
	const value = unwrap(args[1])
	const oldValue = record.valueAt(storedKey)
	const held = oldValue !== undefined || record.holds(storedKey)
	if (!held || !same(unwrap(oldValue), value))
		record.writeEntry(held ? 'set' : 'add', record.kind.base.set, storedKey, value)
	return record.proxy
}

export function mapStandIns(): StandIns<CollectionRecord> {
	return {
		...collectionStandIns(),
		get,
		set,
		keys(record, _args, native) {
			record.trackMemberList()
			return wrapIterator(record, native)
		},
		'getOrInsert getOrInsertComputed'(record, args, native) {
			// An empty collection checks the arguments and works out the value.
			const Collection = record.kind.base.constructor as new () => object
			if (!record.holds(record.storedKey(args[0])))
				set(record, [args[0], native.apply(new Collection(), args)])
			return get(record, args)
		},
	}
}
