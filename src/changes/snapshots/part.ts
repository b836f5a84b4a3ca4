import { type Derived, isNonReactive } from '../../reactive'
import {
	addTap,
	type Container,
	containerOf,
	dataContainerOf,
	type Mutation,
	type Tap,
	toRecord,
} from '../../reactive/internal'
import { Mark } from './mark'
import type { Mirror } from './mirror'

/** Counts the writes to parts and the rebuilds, by which a reading knows that a getter disturbed it. */
export const activity = { count: 0 }

/** One object and its latest copy. It lives as long as the object, and serves every snapshot that holds it. */
export class Part implements Tap {
	readonly mark = new Mark()
	copy: object | undefined = undefined
	mirror: Mirror | undefined = undefined
	/** The results of own getters, by key. */
	getters: Map<PropertyKey, Derived<unknown>> | undefined = undefined

	constructor(public container: Container) {}

	after({ changes }: Mutation): void {
		activity.count++
		const change = changes[0]
		if (change?.type === 'splice') this.mirror?.note(change, (this.container.raw as []).length)
		this.mark.invalidate()
	}
}

/** By raw object. */
const parts = /* @__PURE__ */ new WeakMap<object, Part>()

function containerFor(item: object, isState: boolean): Container | undefined {
	const record = isState ? toRecord(item) : undefined
	if (record) return containerOf(item, record)
	const container = dataContainerOf(item)
	return isState && container?.shape !== 'date' && isNonReactive(item) ? undefined : container
}

/**
 * None for what stays raw. An object that is not held by state, such as the result of a derived
 * value, is copied without being made reactive, and also if it is frozen.
 */
export function partOf(item: object, isState: boolean): Part | undefined {
	let part = parts.get(item)
	if (part?.container.record) return part
	const container = containerFor(item, isState)
	if (!container) return
	part = parts.get(container.raw)
	if (part?.container.record) return part
	if (!part) {
		part = new Part(container)
		parts.set(container.raw, part)
	}
	if (container.record) {
		part.container = container
		addTap(container.record, part)
	}
	return part
}
