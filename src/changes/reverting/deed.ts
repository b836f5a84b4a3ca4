// What lets a history forget the writes of a transaction that is rolled back.

import type { PlaceSet } from './place-set'

/** Marks the writes of one transaction, and of the effects that it ran. It holds nothing. */
export interface Deed {
	readonly outer: Deed | undefined
	/** Counts the transactions, as they begin. */
	readonly order: number
	isRolledBack: boolean
}

/**
 * Called once the writes of `deed` are taken back, and before effects run. The places in
 * `overwritten` had a newer value, and kept it.
 */
export type RollbackListener = (deed: Deed, overwritten: PlaceSet) => void

let deed: Deed | undefined
/** One set for each transaction under way. */
const listenerSets: Set<RollbackListener>[] = []
let rollbacks = 0
let deedCount = 0

export function newDeed(): Deed {
	return { outer: deed, order: deedCount++, isRolledBack: false }
}

export function currentDeed(): Deed | undefined {
	return deed
}

export function asDeed<T>(inner: Deed | undefined, fn: () => T): T {
	const outer = deed
	deed = inner
	try {
		return fn()
	} finally {
		deed = outer
	}
}

export function isPartOf(inner: Deed | undefined, whole: Deed): boolean {
	while (inner && inner !== whole) inner = inner.outer
	return !!inner
}

/** Adds to `listeners` those that `fn` gives to `onRollback`. */
export function gatherListeners<T>(listeners: Set<RollbackListener>, fn: () => T): T {
	listenerSets.push(listeners)
	try {
		return fn()
	} finally {
		listenerSets.pop()
	}
}

/** Has `listener` called should a transaction that is under way be rolled back. */
export function onRollback(listener: RollbackListener): void {
	for (const listeners of listenerSets) listeners.add(listener)
}

export function isRollingBack(): boolean {
	return rollbacks > 0
}

export function asRollback(fn: () => void): void {
	rollbacks++
	try {
		fn()
	} finally {
		rollbacks--
	}
}
