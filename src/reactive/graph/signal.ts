import { same } from '../../shared/same'
import { settle } from './batch'
import { context } from './context'
import { type EqualityOptions, type Equals, untrackedOption } from './equality'
import { track } from './links'
import type { Source } from './node'
import { publish } from './propagation'
import { makeSpecimen } from './specimen'
import { type ValueHolder, ValueSource } from './value-source'

export interface Signal<T> extends ValueHolder<T> {
	value: T
}

export class SignalNode<T> extends ValueSource<T> implements Signal<T> {
	/** Absent unless given, so that other signals take no room for it. */
	declare equals?: Equals<T>

	get value(): T {
		track(this)
		return this.latest as T
	}

	set value(value: T) {
		const oldValue = this.latest as T
		if (same(oldValue, value) || this.equals?.(oldValue, value)) return
		publish(this, value)
		context.onSignalWrite?.(this, oldValue)
		settle()
	}
}

export function isSignal(value: unknown): value is Signal<unknown> {
	return value instanceof SignalNode
}

let specimen: Source | undefined

/** One tracked value, held as it is. */
export function signal<T>(value: T, options: EqualityOptions<T> | undefined): Signal<T>
export function signal<T = undefined>(): Signal<T | undefined>
// Apart from the first, so that `items.map(signal)` compiles.
export function signal<T>(value: T): Signal<T>
export function signal<T>(value?: T, options?: EqualityOptions<T>): Signal<T> {
	if (specimen === undefined) specimen = makeSpecimen(() => new SignalNode())
	const node = new SignalNode<T>(value)
	if (options?.equals) node.equals = untrackedOption('signal', options.equals, 'equals')
	return node
}
