import { Eventful } from '../eventful'
import { isReactive, type Stop } from '../reactive'
import type { SpliceChange } from '../reactive/internal'
import { observe } from './observe'

interface Events<T> {
	add(item: T, index: number): void
	/** `index` is where the item was before the mutation. */
	remove(item: T, index: number): void
	sort(): void
	reverse(): void
	/** Once per mutation, after its other events. */
	change(change: SpliceChange<T>): void
}

export interface ArrayEvents<T> extends Eventful<Events<T>> {
	stop: Stop
}

/** The changes of a reactive array, as events. */
export function arrayEvents<T>(array: readonly T[]): ArrayEvents<T> {
	if (!Array.isArray(array) || !isReactive(array))
		throw new TypeError('arrayEvents: expected a reactive array')
	const events = new Eventful<Events<T>>()
	const stop = observe<T>(array, (change) => {
		const { method, index, removed, added } = change
		if (method === 'sort' || method === 'reverse') events.emit(method)
		else {
			removed.forEach((item, offset) => void events.emit('remove', item, index + offset))
			added.forEach((item, offset) => void events.emit('add', item, index + offset))
		}
		events.emit('change', change)
	})
	return Object.assign(events, { stop })
}
