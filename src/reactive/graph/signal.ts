import { same } from '../../shared/same'
import { settle } from './batch'
import { context } from './context'
import { track } from './links'
import { Source } from './node'
import { publish } from './propagation'

export interface Signal<T> {
	value: T
}

export class SignalNode<T> extends Source implements Signal<T> {
	get value(): T {
		track(this)
		return this.latest as T
	}

	set value(value: T) {
		const oldValue = this.latest
		if (same(oldValue, value)) return
		publish(this, value)
		context.onSignalWrite?.(this, oldValue)
		settle()
	}
}

export function isSignal(value: unknown): value is Signal<unknown> {
	return value instanceof SignalNode
}

/** One tracked value, held as it is. */
export function signal<T>(value: T): Signal<T>
export function signal<T = undefined>(): Signal<T | undefined>
export function signal<T>(value?: T): Signal<T | undefined> {
	return new SignalNode(value)
}
