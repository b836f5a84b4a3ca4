import { decorator } from '../../decorator'
import { batch } from './batch'
import { expectFunction } from './errors'

/**
 * Runs `fn` now and returns its result; effects wait until the outermost `atomic` ends. As a
 * decorator, does so around each call of a method.
 */
export const atomic = /* @__PURE__ */ decorator({
	method: (original) =>
		function (...args) {
			return batch(() => original.apply(this, args))
		},
	default<T>(fn: () => T): T {
		expectFunction('atomic', fn)
		return batch(fn)
	},
})
