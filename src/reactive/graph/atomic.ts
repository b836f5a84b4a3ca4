import { type Decorator, decorator } from '../../decorator'
import { expectFunction } from '../../shared/expect-function'
import { batch } from './batch'

/**
 * Runs `fn` now and returns its result; effects wait until the outermost `atomic` ends. As a
 * decorator, does so around each call of a method.
 */
export const atomic: Decorator<{ method(): void; default<T>(fn: () => T): T }> =
	/* @__PURE__ */ decorator({
		method: (original: (...args: unknown[]) => unknown) =>
			function (this: unknown, ...args: unknown[]): unknown {
				return batch(() => original.apply(this, args))
			},
		default<T>(fn: () => T): T {
			expectFunction('atomic', fn)
			return batch(fn)
		},
	})
