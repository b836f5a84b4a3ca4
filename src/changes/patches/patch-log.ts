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
import { isSendable, Paths } from './paths'
import { copyAsTree, expectNoCycle } from './tree-copy'
import type { Patch } from './types'

const OPS = { add: 'add', set: 'replace', del: 'remove' } as const

/** Turns the writes below a root into patches, as they are made. */
export class PatchLog {
	/** Fired when there may be something to take. */
	readonly written = new Trigger()
	private patches: Patch[] = []
	/** The patches do not lead to the state, as during a cycle, so the root is to be replaced. */
	private isLost: boolean
	private readonly paths: Paths
	private readonly tree: RecordingTree

	constructor(
		private readonly root: StateRecord,
		startsWithRoot: boolean,
	) {
		this.isLost = startsWithRoot
		this.paths = new Paths(root)
		this.tree = new RecordingTree(root, {
			onMutation: (member, mutation) => this.record(member, mutation),
			onLeave: (member) => this.paths.forget(member),
		})
		// The listener starts from a state that a failure would take back.
		onFailure(() => this.lose())
	}

	/** Throws if the state has a cycle. */
	check(): void {
		if (this.tree.sharesMembers()) expectNoCycle(this.root.raw)
	}

	/** The patches since the last call. Throws for as long as the state has a cycle. */
	take(): Patch[] {
		try {
			if (this.paths.replaced.size) this.replaceWholes()
		} catch {
			this.lose()
		}
		const { patches } = this
		this.patches = []
		if (!this.isLost) return patches
		const value = copyAsTree(this.root.raw, [])
		this.isLost = false
		return [{ op: 'replace', path: [], value }]
	}

	dispose(): void {
		this.tree.dispose()
		this.paths.clear()
		this.patches = []
	}

	private record(member: Member, mutation: Mutation): void {
		if (isAttempting()) this.forgetOnFailure(this.patches.length, this.paths.replaced.size)
		try {
			if (!this.isLost) this.describeMutation(member, mutation)
		} catch {
			// A tap must not throw. If the cause lasts, `take` meets it again.
			this.lose()
		}
		this.written.fire()
	}

	private forgetOnFailure(patchCount: number, replacedCount: number): void {
		onFailure((isAsBefore) => {
			if (!isAsBefore) return
			const { replaced } = this.paths
			this.patches.splice(patchCount)
			if (replaced.size > replacedCount)
				for (const record of [...replaced].slice(replacedCount)) replaced.delete(record)
		})
	}

	private lose(): void {
		this.isLost = true
		this.paths.clear()
	}

	private describeMutation(member: Member, mutation: Mutation): void {
		const { record } = member
		const { changes, ofEntries } = mutation
		const first = changes[0]
		if (!first) return
		if (first.type === 'splice') this.describeSplice(member, first)
		else if (!record)
			for (const path of this.paths.to(member, [])) this.add('replace', path, first.value)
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
			const places = this.paths.placesIn(member)
			places?.remove(oldValue, key)
			if (isThere) places?.add(value, key)
		}
		const op = isThere ? (wasThere ? 'replace' : 'add') : 'remove'
		for (const path of this.paths.to(member, [key])) this.add(op, path, value)
	}

	private describeEntries(member: Member, changes: KeyChange[]): void {
		const record = member.record as StateRecord
		// A weak collection stays as it is in a copy.
		if (!record.kind.base.forEach) return
		if (changes.some(({ key }) => !isSendable(key))) {
			this.paths.replaced.add(record)
			this.paths.forget(member)
			return
		}
		const places = this.paths.placesIn(member)
		for (const { key, value, oldValue } of changes) {
			places?.remove(oldValue, key)
			places?.add(value, key)
		}
		for (const path of this.paths.to(member, []))
			for (const { type, key, value } of changes) this.add(OPS[type], [...path, key], value)
	}

	private describeSplice(member: Member, change: SpliceChange): void {
		const { index, removed, added } = change
		this.paths.placesIn(member)?.splice(change)
		if (hasHoles(removed) || hasHoles(added)) {
			this.paths.replaced.add(member.record as StateRecord)
			return
		}
		for (const path of this.paths.to(member, [])) {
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
		for (const record of this.paths.replaced) {
			this.paths.replaced.delete(record)
			const member = this.tree.memberOf(record.raw)
			if (member)
				for (const path of this.paths.to(member, [])) this.add('replace', path, record.raw)
		}
	}

	private add(op: Patch['op'], path: unknown[], value?: unknown): void {
		this.patches.push(op === 'remove' ? { op, path } : { op, path, value: copyAsTree(value, path) })
	}
}
