import {
	type KeyChange,
	type Member,
	type Mutation,
	type SpliceChange,
	type StateRecord,
	Trigger,
} from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { descriptorOf, hasHoles, isSame, isStored } from '../data'
import { RecordingTree } from '../recording-tree'
import { isAttempting, onFailure } from '../reverting/attempt'
import { Places } from './places'
import { CycleError, copyAsTree, expectNoCycle } from './tree-copy'
import type { Patch } from './types'

/** A way from a member down to the one that was written. */
interface Way {
	readonly member: Member
	/** Where `member` holds the next one down, unless it is a signal, which is no step of a path. */
	readonly key: unknown
	readonly below: Way | undefined
}

const OPS = { add: 'add', set: 'replace', del: 'remove' } as const

function pathOf(top: Way): unknown[] {
	const path: unknown[] = []
	for (let way = top; way.below; way = way.below) if (way.member.record) path.push(way.key)
	return path
}

function passesThrough(top: Way, member: Member): boolean {
	let way: Way | undefined = top
	while (way && way.member !== member) way = way.below
	return !!way
}

/** A key that is compared by identity means nothing to a copy. */
function isSendable(key: unknown): boolean {
	return !isObject(key) && typeof key !== 'function' && typeof key !== 'symbol'
}

/** Turns the writes below a root into patches, as they are made. */
export class PatchLog {
	/** Fired when there may be something to take. */
	readonly written = new Trigger()
	private patches: Patch[] = []
	/** What no patch can describe a change to. Each is replaced whole, once, when the patches are taken. */
	private readonly replaced = new Set<StateRecord>()
	/** The patches do not lead to the state, as during a cycle, so the root is to be replaced. */
	private isLost: boolean
	/** Only for the holders that a path has led through. */
	private readonly places = new Map<Member, Places>()
	private readonly tree: RecordingTree

	constructor(
		private readonly root: StateRecord,
		startsWithRoot: boolean,
	) {
		this.isLost = startsWithRoot
		this.tree = new RecordingTree(root, {
			onMutation: (member, mutation) => this.record(member, mutation),
			onLeave: (member) => this.places.delete(member),
		})
		// The listener starts from a state that a failure would take back.
		onFailure(() => {
			this.isLost = true
		})
	}

	/** Throws if the state has a cycle. */
	check(): void {
		if (this.tree.sharesMembers()) expectNoCycle(this.root.raw)
	}

	/** The patches since the last call. Throws for as long as the state has a cycle. */
	take(): Patch[] {
		if (this.replaced.size) this.describe(() => this.replaceWholes())
		const { patches } = this
		this.patches = []
		if (!this.isLost) return patches
		const value = copyAsTree(this.root.raw, [])
		this.isLost = false
		return [{ op: 'replace', path: [], value }]
	}

	dispose(): void {
		this.tree.dispose()
		this.places.clear()
		this.replaced.clear()
		this.patches = []
	}

	private record(member: Member, mutation: Mutation): void {
		const { length } = this.patches
		if (isAttempting())
			onFailure((isAsBefore) => {
				if (isAsBefore) this.patches.splice(length)
			})
		this.describe(() => this.describeMutation(member, mutation))
		this.written.fire()
	}

	/** A tap must not throw. If the cause lasts, `take` meets it again. */
	private describe(addPatches: () => void): void {
		try {
			addPatches()
		} catch {
			this.isLost = true
			this.places.clear()
		}
	}

	private describeMutation(member: Member, mutation: Mutation): void {
		const { record } = member
		const { changes, ofEntries } = mutation
		const first = changes[0]
		if (!first) return
		if (first.type === 'splice') this.describeSplice(member, first)
		else if (!record)
			for (const path of this.pathsTo(member)) this.add('replace', path, first.value)
		else if (ofEntries) this.describeEntries(member, changes as KeyChange[])
		else if (!Array.isArray(record.raw) && !record.kind.base.has)
			this.describeProperty(member, first, mutation.oldDescriptor)
	}

	private describeProperty(member: Member, change: KeyChange, old?: PropertyDescriptor): void {
		const { type, key, value, oldValue } = change
		const record = member.record as StateRecord
		const now = descriptorOf({ raw: record.raw, record }, key as PropertyKey)
		const isThere = isStored(record.kind, key, now)
		const wasThere =
			type !== 'add' &&
			isStored(record.kind, key, old ?? { enumerable: now?.enumerable, value: oldValue })
		if (!isThere && !wasThere) return
		if (isObject(value) || isObject(oldValue)) {
			const places = this.places.get(member)
			places?.remove(oldValue, key)
			if (isThere) places?.add(value, key)
		}
		const op = isThere ? (wasThere ? 'replace' : 'add') : 'remove'
		for (const path of this.pathsTo(member)) this.add(op, [...path, key], value)
	}

	private describeEntries(member: Member, changes: KeyChange[]): void {
		const record = member.record as StateRecord
		// A weak collection stays as it is in a copy.
		if (!record.kind.base.forEach) return
		if (changes.some(({ key }) => !isSendable(key))) {
			this.replaced.add(record)
			this.places.delete(member)
			return
		}
		const places = this.places.get(member)
		for (const { key, value, oldValue } of changes) {
			places?.remove(oldValue, key)
			places?.add(value, key)
		}
		for (const path of this.pathsTo(member))
			for (const { type, key, value } of changes) this.add(OPS[type], [...path, key], value)
	}

	private describeSplice(member: Member, change: SpliceChange): void {
		const { index, removed, added } = change
		this.places.get(member)?.splice(change)
		if (hasHoles(removed) || hasHoles(added)) {
			this.replaced.add(member.record as StateRecord)
			return
		}
		for (const path of this.pathsTo(member)) {
			added.forEach((item, offset) => {
				if (offset >= removed.length) this.add('add', [...path, index + offset], item)
				else if (!isSame(item, removed[offset]))
					this.add('replace', [...path, index + offset], item)
			})
			for (let offset = removed.length - 1; offset >= added.length; offset--)
				this.add('remove', [...path, index + offset])
		}
	}

	private replaceWholes(): void {
		// Finding a path may add a collection further up, which this loop then reaches.
		for (const record of this.replaced) {
			this.replaced.delete(record)
			const member = this.tree.memberOf(record.raw)
			if (member) for (const path of this.pathsTo(member)) this.add('replace', path, record.raw)
		}
	}

	private add(op: Patch['op'], path: unknown[], value?: unknown): void {
		this.patches.push(op === 'remove' ? { op, path } : { op, path, value: copyAsTree(value, path) })
	}

	/** One for each place that holds `target`, but none through what is to be replaced whole. */
	private pathsTo(target: Member): unknown[][] {
		const paths: unknown[][] = []
		const ways: Way[] = this.isLost ? [] : [{ member: target, key: undefined, below: undefined }]
		for (let way = ways.pop(); way; way = ways.pop()) {
			const { member } = way
			if (this.replaced.size && this.replaced.has(member.record as StateRecord)) continue
			// A cycle that can be reached has a member that is held twice.
			if (member.otherHolds?.size && way.below && passesThrough(way.below, member))
				throw new CycleError(pathOf(way))
			if (member === this.tree.root) paths.push(pathOf(way))
			else
				for (const holder of member.holders())
					for (const key of this.keysIn(holder, member))
						ways.push({ member: holder, key, below: way })
		}
		return paths
	}

	private keysIn(holder: Member, member: Member): unknown[] {
		const { record } = holder
		if (!record) return [undefined]
		let places = this.places.get(holder)
		if (!places) {
			places = new Places(record)
			this.places.set(holder, places)
		}
		const keys = places.keysOf(member.record?.raw ?? member.subject)
		if (keys.every(isSendable)) return keys
		this.replaced.add(record)
		return []
	}
}
