import { type Decorator, decorator } from '../decorator'
import { destroyed } from '../shared/destroyed'
import { isObject } from '../shared/is-object'
import { identityOf } from './members'

type MethodDecorator = Decorator<{ method: unknown }>
type Timer = ReturnType<typeof setTimeout>

/** Timers count in 32 bits, and fire at once when given more. */
const longestDelay = 0x7fffffff

/** Other libraries take options here. Those that ask for what the decorator does anyway are harmless. */
function checkArguments(caller: string, ms: unknown, options: unknown): void {
	const actual: Record<string, unknown> = { leading: caller === 'throttle', trailing: true }
	for (const [name, value] of isObject(options) ? Object.entries(options) : [])
		if (value !== undefined && value !== (actual[name] ?? false))
			throw new TypeError(`${caller}: takes a delay and no options, so ${name} would be ignored`)
	if (typeof ms !== 'number')
		throw new TypeError(`${caller}: the delay must be a number, as in @${caller}(100)`)
	if (!(ms >= 0 && ms <= longestDelay))
		throw new RangeError(`${caller}: the delay must be from 0 to ${longestDelay} ms, not ${ms}`)
}

/** Runs a method once calls have paused for `ms`, with the last arguments. Per instance. */
export function debounce(ms: number): MethodDecorator
export function debounce(ms: number, options?: unknown): MethodDecorator {
	checkArguments('debounce', ms, options)
	return decorator({
		method(original) {
			const timers = new WeakMap<object, Timer>()
			return function (...args): void {
				const identity = identityOf(this)
				clearTimeout(timers.get(identity))
				const run = (): void => {
					timers.delete(identity)
					if (!destroyed.has(identity)) original.apply(this, args)
				}
				timers.set(identity, setTimeout(run, ms))
			}
		},
	})
}

/** The time after a run of a throttled method, during which calls must wait. */
interface Pause {
	readonly timer: Timer
	/** No timer fires during synchronous work, so calls look at the clock too. */
	readonly end: number
	/** A method that calls itself waits, however long it has been running. */
	running: boolean
	trailing: (() => unknown) | undefined
}

/**
 * Runs a method at most once every `ms`: the first call at once, and the latest of the calls that
 * came too early when the time is up. Per instance.
 */
export function throttle(ms: number): MethodDecorator
export function throttle(ms: number, options?: unknown): MethodDecorator {
	checkArguments('throttle', ms, options)
	return decorator({
		method(original) {
			const pauses = new WeakMap<object, Pause>()
			function run(identity: object, call: () => unknown): unknown {
				const timer = setTimeout(() => {
					pauses.delete(identity)
					if (pause.trailing && !destroyed.has(identity)) run(identity, pause.trailing)
				}, ms)
				const end = performance.now() + ms
				const pause: Pause = { timer, end, running: true, trailing: undefined }
				pauses.set(identity, pause)
				try {
					return call()
				} finally {
					pause.running = false
				}
			}
			return function (...args): unknown {
				const identity = identityOf(this)
				const call = (): unknown => original.apply(this, args)
				const pause = pauses.get(identity)
				if (pause && (pause.running || performance.now() < pause.end)) {
					pause.trailing = call
					return undefined
				}
				clearTimeout(pause?.timer)
				return run(identity, call)
			}
		},
	})
}
