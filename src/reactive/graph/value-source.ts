import { renamed } from '../../shared/constructors'
import { inspectKey } from '../../shared/inspect-key'
import { valueKey } from '../../shared/value-key'
import { DERIVED, type DerivedReader, FAILED, type Failure, Source } from './node'
import { mayBeOutdated } from './propagation'

/** What signals, derived values and views have in common. */
export interface ValueHolder<T> {
	readonly value: T
	/** Tells them from state that happens to have a `value`. */
	readonly [valueKey]?: true
}

/** A source that users hold, and which stands for its `value`. */
export abstract class ValueSource<T> extends Source implements ValueHolder<T> {
	abstract readonly value: T

	get [valueKey](): true {
		return true
	}

	override valueOf(): T & object {
		return this.value as T & object
	}

	override toString(): string {
		return String(this.value)
	}

	/** `JSON.stringify` asks only once, so a value such as a Date is asked here. */
	toJSON(key?: string): unknown {
		const value = this.value as { toJSON?(key?: string): unknown } | undefined
		return typeof value?.toJSON === 'function' ? value.toJSON(key) : value
	}

	/** What `console.log` shows. It neither evaluates nor subscribes. */
	[inspectKey](): object {
		// Node prints the name of the class, and a minifier may have changed the real one.
		const Kind = renamed(class {}, this.flags & DERIVED ? 'Derived' : 'Signal')
		return Object.assign(
			new Kind(),
			this.flags & FAILED
				? { error: (this.latest as Failure)[0] }
				: mayBeOutdated(this as Source as DerivedReader)
					? { last: this.latest }
					: { value: this.latest },
		)
	}
}
