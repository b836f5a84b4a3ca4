import { type Derived, derived, ReactiveError, reactiveOptions } from '../reactive'
import { findRecord, heldValue, Trigger } from '../reactive/internal'
import { isObject } from '../shared/is-object'
import { isValueHolder } from '../shared/value-key'
import { Draft } from './snapshots/draft'
import { activity, type Part, partOf } from './snapshots/part'
import type { Snapshot } from './snapshots/types'

/** Reads `root` and the stale parts below it. The first draft is that of `root`. */
function readStale(root: Part): Draft[] {
	const drafts = new Map([[root, new Draft(root)]])
	for (const [part, draft] of drafts)
		draft.read((held) => {
			// A date is never written to, so it needs no way up.
			if (held.container.shape !== 'date') held.mark.addHolder(part.mark, part)
			if (!held.mark.isStale) return
			const heldDraft = drafts.get(held) ?? new Draft(held)
			drafts.set(held, heldDraft)
			heldDraft.holders.push(draft)
		})
	return [...drafts.values()]
}

/** A getter may write, or take a snapshot of its own. Its result is kept, so the next reading is quiet. */
function readUndisturbed(root: Part): Draft[] {
	for (let reading = 0; reading <= reactiveOptions.maxEffectChain; reading++) {
		const { count } = activity
		const drafts = readStale(root)
		if (activity.count === count) return drafts
	}
	throw new ReactiveError('snapshot: a getter changes the state each time it is read')
}

/** Copies what has changed below `root`, and all that holds it. Every other part keeps its copy. */
function rebuild(root: Part): void {
	const drafts = readUndisturbed(root)
	activity.count++
	const changed = new Set(drafts.filter((draft) => draft.differs()))
	for (const draft of changed) for (const holder of draft.holders) changed.add(holder)
	for (const draft of changed) draft.renew()
	for (const draft of changed) draft.fill()
	for (const draft of drafts) draft.commit()
	for (const draft of drafts) if (draft.isVolatile) draft.part.mark.distrust()
}

function take(state: object): unknown {
	const value = heldValue(state)
	const part = isObject(value) ? partOf(value, false) : undefined
	if (!part) return value
	try {
		if (part.mark.isStale) rebuild(part)
	} finally {
		// Last, since a getter may have fired it; also after an error, which a write may end.
		part.mark.changed ??= new Trigger()
		part.mark.changed.track()
	}
	return part.copy
}

/** By record or holder. */
const results = /* @__PURE__ */ new WeakMap<object, Derived<unknown>>()

/**
 * An immutable plain copy of `state`, tracked. It is the same object until something below changes,
 * and then shares every unchanged part with the last one.
 */
export function snapshot<T>(state: T): Snapshot<T>
export function snapshot(state: unknown): unknown {
	if (!isObject(state)) return state
	const subject = findRecord(state) ?? (isValueHolder(state) ? state : undefined)
	const result = (subject && results.get(subject)) ?? derived(() => take(state))
	// A plain object changes unseen, so it is read each time.
	if (subject) results.set(subject, result)
	return result.value
}
