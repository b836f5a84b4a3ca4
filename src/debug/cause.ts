import type { Cause, Mutation, SpliceChange, StateRecord } from '../reactive/internal'

type Description = Omit<Cause, 'target'>

function describeSplice(
	record: StateRecord,
	{ evolution }: Mutation,
	splice: SpliceChange,
): Description {
	const { index, removed, added } = splice
	const wrap = (item: unknown): unknown => record.wrap(item)
	if (evolution.type === 'bunch')
		return {
			key: index,
			oldValue: removed.map(wrap),
			value: added.map(wrap),
			method: evolution.method,
		}
	if (evolution.prop === 'length')
		return { key: 'length', oldValue: index + removed.length, value: index + added.length }
	// A write past the end adds holes before its item.
	return { key: evolution.prop, oldValue: wrap(removed[0]), value: wrap(added.at(-1)) }
}

function describe(record: StateRecord, mutation: Mutation): Description {
	const { evolution, changes } = mutation
	const [change] = changes
	if (change?.type === 'splice') return describeSplice(record, mutation, change)
	if (evolution.type === 'bunch') {
		const oldValue = changes.map((entry) => entry.type !== 'splice' && record.wrap(entry.oldValue))
		return { key: undefined, oldValue, value: [], method: evolution.method }
	}
	// A setter over state that is not reactive stores no value, and so has no change.
	return {
		key: record.wrap(evolution.prop),
		oldValue: record.wrap(change?.oldValue),
		value: record.wrap(change?.value),
	}
}

/** One write or method call, with objects in the form that reading them gives. */
export function causeOf(record: StateRecord, mutation: Mutation): Cause {
	return { target: record.proxy, ...describe(record, mutation) }
}
