import { type Decorator, decorator } from '../decorator'
import { identityOf } from './members'

type MethodDecorator = Decorator<{ method: unknown }>

/** Timers count in 32 bits, and fire at once when given more. */
const longestDelay = 0x7fffffff

function checkDelay(caller: string, ms: number): void {
	if (typeof ms !== 'number')
		throw new TypeError(`${caller}: the delay must be a number, as in @${caller}(100)`)
	if (!(ms >= 0 && ms <= longestDelay))
		throw new RangeError(`${caller}: the delay must be from 0 to ${longestDelay} ms, not ${ms}`)
}

/** Runs a method once calls have paused for `ms`, with the last arguments. Per instance. */
export function debounce(ms: number): MethodDecorator {
	checkDelay('debounce', ms)
	return decorator({
		method(original) {
			const timers = new WeakMap<object, ReturnType<typeof setTimeout>>()
			return function (...args): void {
				const identity = identityOf(this)
				clearTimeout(timers.get(identity))
				const run = (): void => {
					timers.delete(identity)
					original.apply(this, args)
				}
				timers.set(identity, setTimeout(run, ms))
			}
		},
	})
}

/**
 * Runs a method at most once every `ms`: the first call at once, and the latest of the calls that
 * came too early when the time is up. Per instance.
 */
export function throttle(ms: number): MethodDecorator {
	checkDelay('throttle', ms)
	return decorator({
		method(original) {
			/** Has an entry while an instance must wait, which holds the trailing call if there is one. */
			const waiting = new WeakMap<object, (() => unknown) | undefined>()
			function run(identity: object, call: () => unknown): unknown {
				waiting.set(identity, undefined)
				setTimeout(() => {
					const trailing = waiting.get(identity)
					if (trailing) run(identity, trailing)
					else waiting.delete(identity)
				}, ms)
				return call()
			}
			return function (...args): unknown {
				const identity = identityOf(this)
				const call = (): unknown => original.apply(this, args)
				if (!waiting.has(identity)) return run(identity, call)
				waiting.set(identity, call)
				return undefined
			}
		},
	})
}
