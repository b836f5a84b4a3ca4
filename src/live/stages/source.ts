import { type Derived, derived, unwrap } from '../../reactive'
import {
	addTap,
	type Change,
	findRecord,
	forEachEntry,
	type KeyChange,
	type Mutation,
	removeTap,
	type StateRecord,
	type Tap,
	Trigger,
} from '../../reactive/internal'
import { Feed, NONE } from '../engine/feed'
import { Subscription } from '../engine/inlet'
import { ItemOutput } from '../engine/item-output'
import type { Hold } from '../engine/lease'
import { Stage } from '../engine/stage'
import type { TreeNode } from '../structures/counted-tree'
import { Sequence } from '../structures/placed-tree'

/** The record of a reactive array, Map or Set. */
export function listRecordOf(value: unknown): StateRecord | undefined {
	const record = findRecord<StateRecord>(value)
	return record && record.proxy === value && record.kind.base.forEach ? record : undefined
}

/** Queues the changes of one reactive collection at a time. */
class CollectionTap extends Feed<Change> implements Tap, Hold {
	readonly changed = new Trigger()
	record: StateRecord | undefined = undefined

	follow(record: StateRecord | undefined): void {
		if (record === this.record) return
		if (this.record) removeTap(this.record, this)
		if (record) addTap(record, this)
		this.record = record
		this.forget()
	}

	after({ changes, ofEntries }: Mutation): void {
		for (const change of changes)
			if (change.type === 'splice') this.push(change, change.removed.length + change.added.length)
			else if (ofEntries) this.push(change, 1)
		this.changed.fire()
	}

	release(): void {
		this.follow(undefined)
	}
}

interface Place {
	leaf: TreeNode<Place> | undefined
}

/** The positions of the keys of a Map or Set. */
class KeyOrder extends Sequence<Place> {
	readonly places = new Map<unknown, Place>()

	placeFor(key: unknown): Place {
		const place = { leaf: undefined }
		this.places.set(key, place)
		return place
	}
}

/** What a source stage follows: a reactive collection, another stage, or items that stay as they are. */
export type Origin = StateRecord | Stage | readonly unknown[]

/** The start of a pipeline. */
export class SourceStage extends Stage<ItemOutput> {
	private origin: Derived<Origin> | undefined
	private readonly tap = this.hold(new CollectionTap())
	private subscription: Subscription | undefined = undefined
	private followed: Origin | undefined = undefined
	private keys: KeyOrder | undefined = undefined

	constructor(origin: () => Origin) {
		super(new ItemOutput())
		this.origin = derived(origin)
	}

	protected advance(): void {
		const origin = this.origin?.value
		if (origin !== this.followed) {
			this.followed = origin
			this.keys = undefined
			this.tap.release()
			this.subscription?.release()
		}
		if (origin instanceof Stage) this.followStage(origin)
		else if (Array.isArray(origin)) this.output.replaceAll(origin)
		else this.followCollection(origin as StateRecord)
		this.output.publish()
	}

	private followStage(stage: Stage): void {
		const { output } = this
		const input = stage.read()
		this.subscription ??= this.hold(new Subscription())
		input.settle?.(0, input.size)
		const edits = this.subscription.takeFrom(input)
		if (!edits) output.replaceAll(input.items())
		else for (const edit of edits) output.repeat(edit, 0)
	}

	private followCollection(record: StateRecord): void {
		const { output, tap } = this
		tap.follow(record)
		tap.changed.track()
		const changes = tap.take()
		if (!changes) output.replaceAll(this.readAll(record))
		else
			for (const change of changes)
				if (change.type !== 'splice') this.applyToKey(record, change)
				else output.splice(change.index, change.removed.length, wrapDensely(record, change.added))
		tap.allow(output.bulkLimit)
	}

	private readAll(record: StateRecord): unknown[] {
		if (Array.isArray(record.raw)) return wrapDensely(record, record.raw)
		const keys = new KeyOrder()
		const places: Place[] = []
		const items: unknown[] = []
		forEachEntry(record.raw, record.kind, (value, key) => {
			places.push(keys.placeFor(unwrap(key)))
			items.push(record.wrap(value))
		})
		keys.reset(places)
		this.keys = keys
		return items
	}

	private applyToKey(record: StateRecord, { type, key, value }: KeyChange): void {
		const keys = this.keys as KeyOrder
		if (type === 'add') keys.insert(keys.size, keys.placeFor(key))
		const place = keys.places.get(key)
		// The key was put in the raw collection, unseen.
		if (!place) return
		const added = type === 'del' ? NONE : [record.wrap(value)]
		this.output.splice(keys.indexOf(place), type === 'add' ? 0 : 1, added)
		if (type !== 'del') return
		keys.remove(place)
		keys.places.delete(key)
	}

	protected override release(): void {
		this.origin = this.followed = this.keys = undefined
		super.release()
	}
}

/** A hole becomes `undefined`, as it does in iteration. */
function wrapDensely(record: StateRecord, stored: readonly unknown[]): unknown[] {
	const items: unknown[] = []
	for (let index = 0; index < stored.length; index++) items.push(record.wrap(stored[index]))
	return items
}
