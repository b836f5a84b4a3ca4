import type { Member, StateRecord } from '../../reactive/internal'
import { isObject } from '../../shared/is-object'
import { Places } from './places'
import { CycleError } from './tree-copy'

/** A way from a member down to the one that was written. */
interface Way {
	readonly member: Member
	/** Where `member` holds the next one down, unless it is a signal, which is no step of a path. */
	readonly key: unknown
	readonly below: Way | undefined
}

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
export function isSendable(key: unknown): boolean {
	return !isObject(key) && typeof key !== 'function' && typeof key !== 'symbol'
}

/** Finds the paths from the root of a tree to its members. */
export class Paths {
	/** What no patch can describe a change to. Each is to be replaced whole, so no path leads through it. */
	readonly replaced = new Set<StateRecord>()
	/** Only for the holders that a path has led through. */
	private readonly places = new Map<Member, Places>()

	constructor(private readonly root: StateRecord) {}

	/** To be kept up to date, if there are any. */
	placesIn(holder: Member): Places | undefined {
		return this.places.get(holder)
	}

	forget(holder: Member): void {
		this.places.get(holder)?.clear()
		this.places.delete(holder)
	}

	clear(): void {
		for (const holder of this.places.keys()) this.forget(holder)
		this.replaced.clear()
	}

	/** One for each place that holds `target`, with `last` added to each. */
	to(target: Member, last: [] | [unknown]): unknown[][] {
		const path = this.replaced.size ? undefined : this.knownPathTo(target, last)
		return path ? [path] : this.search(target).map((found) => found.concat(last))
	}

	/** The way along the anchors, where it is the only one and each of its keys is known. */
	private knownPathTo(target: Member, last: unknown[]): unknown[] | undefined {
		let depth = 0
		for (let member = target; member.anchor; member = member.anchor) depth++
		const path = new Array(depth + last.length)
		if (last.length) path[depth] = last[0]
		for (let member = target; member.anchor; member = member.anchor) {
			const key = member.otherHolds?.size ? undefined : Places.knownKeyOf(member)
			if (key === undefined || !isSendable(key)) return
			path[--depth] = key
		}
		return path
	}

	private search(target: Member): unknown[][] {
		const paths: unknown[][] = []
		const ways: Way[] = [{ member: target, key: undefined, below: undefined }]
		for (let way = ways.pop(); way; way = ways.pop()) {
			const { member } = way
			if (this.replaced.has(member.record as StateRecord)) continue
			// A cycle that can be reached has a member that is held twice.
			if (member.otherHolds?.size && way.below && passesThrough(way.below, member))
				throw new CycleError(pathOf(way))
			if (member.record === this.root) paths.push(pathOf(way))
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
			places = new Places(holder)
			this.places.set(holder, places)
		}
		const keys = places.keysOf(member)
		if (keys.every(isSendable)) return keys
		this.replaced.add(record)
		return []
	}
}
