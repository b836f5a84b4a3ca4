import { isObservable, Observable, type Subscribable } from 'rxjs'
import { derived, effect, type Stop, signal } from '../reactive'
import { outside, Reaction } from '../reactive/internal'

export type Readable<T> = (() => T) | { readonly value: T }

export function isReadable(source: unknown): source is Readable<unknown> {
	return typeof source === 'function' || 'value' in Object(source)
}

/**
 * An Observable of a getter, signal, derived value or view: its current value, then each change.
 *
 * @example
 * toObservable(() => state.query).pipe(debounceTime(200)).subscribe(search)
 */
export function toObservable<T>(source: (() => T) | { readonly value: T }): Observable<T> {
	// A BehaviorSubject has a `value` too, but reading it is not tracked.
	if (!isReadable(source) || isObservable(source))
		throw new TypeError('toObservable: expected a getter, a signal, a derived value or a view')
	return new Observable((subscriber) => {
		const current = derived(typeof source === 'function' ? source : () => source.value)
		// Subscribers run outside the effect: it tracks none of their reads, and hears their writes.
		const emit = (): void => {
			try {
				const { value } = current
				outside(() => subscriber.next(value))
			} catch (error) {
				outside(() => subscriber.error(error))
			}
		}
		// The subscription alone decides how long this lives, whichever effect is running now.
		const reaction = outside(() => new Reaction(emit, emit))
		subscriber.add(reaction.stopper())
		reaction.start()
	})
}

export interface ObservedValue<T> {
	/** The latest value, tracked. Throws the stream's error, once it has failed. */
	readonly value: T
	/** Unsubscribes. The last value stays. */
	readonly stop: Stop
}

/**
 * The latest value of a stream, as tracked state. The subscription belongs to the enclosing effect
 * or scope.
 *
 * @example
 * const seconds = fromObservable(interval(1000), 0)
 */
export function fromObservable<T, Initial = T>(
	source: Observable<T> | Subscribable<T>,
	initial: Initial,
): ObservedValue<T | Initial> {
	if (typeof source?.subscribe !== 'function')
		throw new TypeError('fromObservable: expected an Observable')
	const latest = signal<T | Initial>(initial)
	const failure = signal<{ error: unknown }>()
	const stop = effect(() => {
		const subscription = outside(() =>
			source.subscribe({
				next(value): void {
					latest.value = value
				},
				error(error): void {
					failure.value = { error }
				},
			}),
		)
		return () => subscription.unsubscribe()
	})
	return {
		get value(): T | Initial {
			if (failure.value) throw failure.value.error
			return latest.value
		},
		stop,
	}
}
