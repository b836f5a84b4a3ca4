import { decoratorFor } from '../../decoration'
import type { Decorator } from '../../decorator'
import { batch } from './batch'
import { expectFunction } from './errors'

/**
 * Runs `fn` now and returns its result; effects wait until the outermost `atomic` ends. As a
 * decorator, does so around each call of a method.
 */
export const atomic: Decorator<{ method(): void; default<T>(fn: () => T): T }> =
	/* @__PURE__ */ decoratorFor(
		'method',
		'value',
		(original) =>
			({
				[original.name](...args: unknown[]) {
					return batch(() => original.apply(this, args))
				},
			})[original.name],
		(fn) => {
			expectFunction('atomic', fn)
			return batch(fn)
		},
	)
