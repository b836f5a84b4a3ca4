import { isObject } from '../shared/is-object'
import type { Evolution } from './state/changes'
import { toRecord } from './state/kinds'
import { unwrap } from './state/registry'
import { addTap } from './state/taps'

/** A point in an object's history: empty until the next change fills it in. */
export interface State {
	evolution?: Evolution
	next?: State
}

const presents = /* @__PURE__ */ new WeakMap<object, State>()

/** The present point in the history of an object, raw or reactive. Does not subscribe. */
export function getState(target: object): State {
	if (!isObject(target)) throw new TypeError('getState: expected an object')
	const raw = unwrap(target)
	if (!presents.has(raw)) {
		presents.set(raw, {})
		const record = toRecord(target)
		if (record)
			addTap(record, {
				after({ evolution }): void {
					const next = {}
					Object.assign(presents.get(raw) as State, { evolution, next })
					presents.set(raw, next)
				},
			})
	}
	return presents.get(raw) as State
}
