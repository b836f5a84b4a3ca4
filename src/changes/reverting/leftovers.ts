// Of two transactions on one place, the first may be rolled back first. Its write is overwritten
// then, and stands again when the second is rolled back, which must therefore take back both.

import type { Deed } from './deed'
import { PlaceSet } from './place-set'
import type { Write } from './write'

/** The writes that a rollback found overwritten. */
export interface Leftover {
	readonly deed: Deed
	readonly writes: Write[]
}

/** A list that leads forward in time, so only the transactions that began earlier keep a leftover alive. */
export interface LeftoverLink {
	leftover?: Leftover
	next?: LeftoverLink
}

let end: LeftoverLink = {}

/** The start of those that are yet to come. */
export function comingLeftovers(): LeftoverLink {
	return end
}

export function leaveOver(deed: Deed, writes: Write[]): void {
	if (!writes.length) return
	end.leftover = { deed, writes }
	end = end.next = {}
}

/** What transactions before `deed` have left, from `link` on, in the places of `writes`. Newest first. */
export function leftoversUnder(deed: Deed, writes: Write[], link: LeftoverLink): Leftover[] {
	const found: Leftover[] = []
	for (; link.leftover; link = link.next as LeftoverLink)
		if (link.leftover.deed.isRolledBack && link.leftover.deed.order < deed.order)
			found.push(link.leftover)
	if (!found.length) return found
	const places = new PlaceSet()
	for (const { subject, mutation } of writes)
		for (const change of mutation.changes)
			if (change.type !== 'splice') places.add(subject, change.key)
	return found
		.map(({ deed, writes }) => ({
			deed,
			writes: writes.filter((write) => places.isWrittenBy(write)),
		}))
		.filter(({ writes }) => writes.length > 0)
		.sort((a, b) => b.deed.order - a.deed.order)
}
