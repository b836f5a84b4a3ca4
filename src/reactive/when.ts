import { expectFunction } from '../shared/expect-function'
import type { PlatformAbortSignal } from './abort'
import { batch } from './graph/batch'
import { outside } from './graph/context'
import { Reaction } from './graph/reaction'

export interface WhenOptions {
	/** Ends the wait, which then rejects with the signal's reason. */
	signal?: PlatformAbortSignal
}

type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>

/**
 * A promise of the first truthy result of `test`, which is tracked. It rejects if `test` throws or
 * `signal` aborts.
 *
 * @example
 * const user = await when(() => session.user, { signal: AbortSignal.timeout(5000) })
 */
export function when<T>(test: () => T, options?: WhenOptions): Promise<Truthy<T>> {
	expectFunction('when', test)
	const signal = options?.signal
	if (signal !== undefined && typeof signal?.addEventListener !== 'function')
		throw new TypeError('when: signal must be an AbortSignal')

	return new Promise((resolve, reject) => {
		if (signal?.aborted) return reject(signal.reason)
		const fail = (error: unknown): void => {
			reject(error)
			batch(() => reaction.dispose())
		}
		const abort = (): void => fail(signal?.reason)
		const check = (): void => {
			try {
				const result = test()
				if (!result) return
				resolve(result as Truthy<T>)
				reaction.dispose()
			} catch (error) {
				fail(error)
			}
		}
		// An owner that stopped it would leave the promise pending for ever.
		const reaction = outside(
			() => new Reaction(test, check, () => signal?.removeEventListener('abort', abort)),
		)
		signal?.addEventListener('abort', abort)
		reaction.start()
	})
}
