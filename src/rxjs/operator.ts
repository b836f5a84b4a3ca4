import { isObservable, Observable, type OperatorFunction, Subject, takeUntil } from 'rxjs'
import { expectFunction } from '../shared/expect-function'

type OrObservable<Args extends unknown[]> = { [K in keyof Args]: Args[K] | Observable<Args[K]> }

/**
 * Makes an operator of a helper that takes its collection first. Any other argument may be an
 * Observable, whose latest value is used; source values wait until each has given its first.
 *
 * @example
 * lists$.pipe(operator(difference, banned$))
 */
export function operator<Input, Args extends unknown[], Result>(
	helper: (input: Input, ...args: Args) => Result,
	...args: OrObservable<Args>
): OperatorFunction<Input, Result>
// Inference sees only the last overload of a helper. These two reach the ones before it.
export function operator<Input, Args extends unknown[], Result>(
	helper: { (input: Input, ...args: Args): Result; (...args: never): unknown },
	...args: OrObservable<Args>
): OperatorFunction<Input, Result>
export function operator<Input, Args extends unknown[], Result>(
	helper: {
		(input: Input, ...args: Args): Result
		(...args: never): unknown
		(...args: never): unknown
	},
	...args: OrObservable<Args>
): OperatorFunction<Input, Result>
export function operator(
	helper: (input: unknown, ...args: unknown[]) => unknown,
	...args: unknown[]
): OperatorFunction<unknown, unknown> {
	expectFunction('operator', helper)
	return (source) =>
		new Observable((subscriber) => {
			const latest = [...args]
			const streams = [...args.keys()].filter((index) => isObservable(args[index]))
			const silent = new Set(streams)
			const waiting: unknown[] = []
			let sent = 0
			let ended = false
			const error = (cause: unknown): void => subscriber.error(cause)

			// A subscriber may feed the source, so this can be entered again from `next`.
			const drain = (): void => {
				while (!silent.size && sent < waiting.length && !subscriber.closed) {
					try {
						subscriber.next(helper(waiting[sent++], ...latest))
					} catch (cause) {
						error(cause)
					}
				}
				if (sent < waiting.length) return
				waiting.length = sent = 0
				if (ended) subscriber.complete()
			}
			const follow = (
				stream: Observable<unknown>,
				take: (value: unknown) => void,
				complete: () => void,
			): void => {
				if (subscriber.closed) return
				const next = (value: unknown): void => {
					take(value)
					drain()
				}
				// Ending by `takeUntil` also halts a stream that is still emitting inside `subscribe`.
				stream.pipe(takeUntil(closed)).subscribe({ next, error, complete })
			}
			const closed = new Subject<void>()
			subscriber.add(() => closed.next())

			for (const index of streams)
				follow(
					args[index] as Observable<unknown>,
					(value) => {
						latest[index] = value
						silent.delete(index)
					},
					() => silent.has(index) && subscriber.complete(),
				)
			follow(
				source,
				(value) => waiting.push(value),
				() => {
					ended = true
					drain()
				},
			)
		})
}
