import type { Evolution, KeyChange, Mutation, Tap, WriteDescriber } from './changes'
import { forEachEntry, toIndex } from './contents'
import { copyRange } from './copy-range'
import { sameContent } from './descriptors'
import type { StateRecord } from './record'
import { unwrap } from './registry'

/** Arrays longer than this are taken to be mostly holes. */
const LONGEST_DENSE = 2 ** 24

/** `copyRange`, at the cost of the items that exist. */
function copySparse(items: unknown[], start: number, end: number): unknown[] {
	const copy = new Array(end - start)
	for (const index of Object.keys(items).map(toIndex))
		if (index >= start && index < end) copy[index - start] = items[index]
	return copy
}

function keyMutation(change: KeyChange, ofEntries: boolean): Mutation {
	return { evolution: { type: change.type, prop: change.key }, changes: [change], ofEntries }
}

/** The taps that hear every object. */
export const globalTaps = /* @__PURE__ */ new Set<{
	afterMutation(record: StateRecord, mutation: Mutation): void
}>()

/**
 * The taps on one object. A record tells it of each write beforehand, and hands back the
 * description once the write is made. An object with no tap has none of this to pay for.
 */
export class Taps implements WriteDescriber {
	/** Most objects have one tap, and need no Set. */
	others: Set<Tap> | undefined = undefined

	constructor(
		private readonly record: StateRecord,
		public first: Tap | undefined,
	) {}

	beforeProperty(
		type: KeyChange['type'],
		key: PropertyKey,
		value: unknown,
		oldValue?: unknown,
	): Mutation | undefined {
		const { raw, kind } = this.record
		if (kind.rawKeys?.has(key)) return
		if (Array.isArray(raw)) {
			const { length } = raw
			if (key === 'length') {
				const index = Math.min(length, value as number)
				const holes = new Array((value as number) - index)
				return this.splice({ type, prop: key }, key, index, length - index, holes)
			}
			const prop = toIndex(key)
			if (prop >= 0) {
				const index = Math.min(length, prop)
				const added = new Array(prop - index + 1)
				if (type !== 'del') added[prop - index] = value
				return this.splice({ type, prop }, 'set', index, prop < length ? 1 : 0, added)
			}
		}
		return this.announce(keyMutation({ type, key, value, oldValue }, false))
	}

	/** A change of flags alone is no mutation. */
	beforeReshape(
		key: PropertyKey,
		old: PropertyDescriptor | undefined,
		descriptor: PropertyDescriptor | undefined,
	): Mutation | undefined {
		const next = !descriptor || 'value' in descriptor ? descriptor : { ...old, ...descriptor }
		if (old && next && sameContent(old, next)) return
		const type = next ? (old ? 'set' : 'add') : 'del'
		const mutation = this.beforeProperty(type, key, next?.get ? undefined : next?.value, old?.value)
		if (mutation) mutation.oldDescriptor = old
		return mutation
	}

	beforeEntry(type: KeyChange['type'], key: unknown, value: unknown, oldValue: unknown): Mutation {
		return this.announce(keyMutation({ type, key, value, oldValue }, true))
	}

	beforeClear(): Mutation {
		const changes: KeyChange[] = []
		forEachEntry(this.record.raw, this.record.kind, (oldValue, key) =>
			changes.push({ type: 'del', key: unwrap(key), value: undefined, oldValue }),
		)
		return this.announce({
			evolution: { type: 'bunch', method: 'clear' },
			changes,
			ofEntries: true,
		})
	}

	beforeMutator(method: string, index: number, count: number, added: unknown[]): Mutation {
		return this.splice({ type: 'bunch', method }, method, index, count, added)
	}

	/** A setter has changed what its getter gives, though no stored value has changed. */
	afterSetter(prop: PropertyKey): Mutation {
		return { evolution: { type: 'set', prop }, changes: [] }
	}

	after(mutation: Mutation): void {
		const { first, others } = this
		first?.after?.(mutation)
		if (others) for (const tap of others) tap.after?.(mutation)
		if (globalTaps.size) for (const tap of globalTaps) tap.afterMutation(this.record, mutation)
	}

	private splice(
		evolution: Evolution,
		method: string,
		index: number,
		count: number,
		added: unknown[],
	): Mutation {
		const raw = this.record.raw as unknown[]
		const removed = (count > LONGEST_DENSE ? copySparse : copyRange)(raw, index, index + count)
		return this.announce({
			evolution,
			changes: [{ type: 'splice', index, removed, added, method }],
		})
	}

	private announce(mutation: Mutation): Mutation {
		const { first, others } = this
		first?.before?.(mutation)
		if (others) for (const tap of others) tap.before?.(mutation)
		return mutation
	}
}

export function addTap(record: StateRecord, tap: Tap): void {
	const taps = record.extras.taps as Taps | undefined
	if (!taps) record.ownExtras().taps = new Taps(record, tap)
	else taps.others = (taps.others ?? new Set<Tap>()).add(tap)
}

export function removeTap(record: StateRecord, tap: Tap): void {
	const taps = record.extras.taps as Taps | undefined
	if (!taps) return
	if (taps.first === tap) taps.first = undefined
	else taps.others?.delete(tap)
	if (!taps.first && !taps.others?.size) record.ownExtras().taps = undefined
}
