import { type Observable, type Subject, Subscription, skip } from 'rxjs'
import { reactiveOptions, type Signal, signal } from '../reactive'
import { outside } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { toObservable } from './convert'
import { type Part, pass, resolveStep, type Sink, sinkOf } from './steps'
import { Stream } from './stream'
import { excerpt, type Fail, parseWiring } from './wiring'

/**
 * Named streams, properties and functions, wired by a one-line language.
 *
 * @example
 * const registry = new Registry()
 * const numbers = registry.stream<number>('numbers')
 * const total = registry.prop('total', 0, '<<(s:numbers)|filter(even)|acc(0, +)')
 */
export class Registry {
	readonly #entries = new Map<string, unknown>()
	#wires = new Subscription()

	/** Makes the stream `s:name`. */
	stream<T = unknown>(name: string, wiring = '', ...args: unknown[]): Subject<T> {
		const stream = new Stream<unknown>()
		const [feed, outputs] = splitOutputs(this.#add('stream', name, stream, wiring, args))
		// Steps with no input before them work on what is written to the stream.
		if (feed.length > 0 && feed[0].kind !== 'input')
			feed.unshift({ kind: 'input', source: stream.inlet })
		// The outputs come first, since an input may give a value as soon as it is subscribed to.
		this.#follow(stream, outputs)
		this.#connect(
			feed,
			(value) => stream.publish(value),
			(error) => stream.error(error),
		)
		return stream as Stream<T>
	}

	/** Makes the property `p:name`. */
	prop<T>(name: string, initial: T, wiring = '', ...args: unknown[]): Signal<T> {
		const prop = signal(initial)
		const parts = this.#add('prop', name, prop, wiring, args)
		warnOfIdleSteps(name, parts)
		const hasInput = parts.some((part) => part.kind === 'input')
		const [feed, followers] = hasInput ? splitOutputs(parts) : [[], parts]
		this.#follow(toObservable(prop).pipe(skip(1)), followers)
		this.#connect(feed, sinkOf(prop))
		return prop
	}

	/** Names the function `f:name`, and returns it. */
	define<Fn extends (...args: never[]) => unknown>(name: string, fn: Fn): Fn {
		expectFunction('Registry.define', fn)
		this.#entries.set(this.#freeKey('define', 'f', name), fn)
		return fn
	}

	/** What a reference names. A bare name is a function's. */
	get<T = unknown>(ref: `s:${string}`): Subject<T>
	get<T = unknown>(ref: `p:${string}`): Signal<T>
	get(ref: `f:${string}`): (...args: unknown[]) => unknown
	get(ref: string): unknown
	get(ref: string): unknown {
		const entry = this.#entries.get(ref) ?? this.#entries.get(`f:${String(ref)}`)
		if (!entry) throw new ReferenceError(`Registry.get: unknown name "${String(ref)}"`)
		return entry
	}

	/** Undoes every wiring. The streams and properties stay, each on its own. */
	dispose(): void {
		const wires = this.#wires
		this.#wires = new Subscription()
		wires.unsubscribe()
	}

	#freeKey(method: string, prefix: string, name: string): string {
		if (typeof name !== 'string' || !/^[^\s|(),:$][^\s|(),:]*$/.test(name))
			throw new TypeError(
				`Registry.${method}: a name is a string with no space, none of |(),: and no leading $`,
			)
		const key = `${prefix}:${name}`
		if (this.#entries.has(key)) throw new Error(`Registry.${method}: "${key}" exists already`)
		return key
	}

	/** The whole wiring is resolved first, so a bad one leaves nothing behind. */
	#add(method: string, name: string, node: object, wiring: string, args: unknown[]): Part[] {
		const key = this.#freeKey(method, method[0], name)
		if (typeof wiring !== 'string')
			throw new TypeError(`Registry.${method}: the wiring must be a string`)
		const fail: Fail = (problem, position) => {
			const place = `position ${position} of "${excerpt(wiring, position)}"`
			throw new SyntaxError(`Registry.${method}: ${problem} at ${place}`)
		}
		const environment = { entries: this.#entries, args, fail }
		const parts = parseWiring(wiring, fail).map((step) => resolveStep(step, environment))
		this.#entries.set(key, node)
		return parts
	}

	/** Sends the values of each input through the parts that follow it, and on to `end`. */
	#connect(parts: readonly Part[], end?: Sink, error?: Sink): void {
		const wires = this.#wires
		for (const [index, part] of parts.entries()) {
			if (part.kind !== 'input') continue
			// An effect that sends a value must not track what the steps read.
			const next: Sink = (value) => outside(() => pass(value, parts, index + 1, end))
			wires.add(part.source.subscribe({ next, error }))
		}
	}

	/** Connects the parts that get the values of a stream or property, if it has any. */
	#follow(source: Observable<unknown>, parts: readonly Part[]): void {
		if (parts.length > 0) this.#connect([{ kind: 'input', source }, ...parts])
	}
}

/** Splits a wiring into the parts that make its results, and the outputs that end it. */
function splitOutputs(parts: readonly Part[]): [feed: Part[], outputs: Part[]] {
	let end = parts.length
	while (parts[end - 1]?.kind === 'output') end--
	return [parts.slice(0, end), parts.slice(end)]
}

/** A signal holds what is written to it, so steps can work only on an input or for an output. */
function warnOfIdleSteps(name: string, parts: readonly Part[]): void {
	const firstInput = parts.findIndex((part) => part.kind === 'input')
	const warn = (problem: string): void =>
		reactiveOptions.warn(`Registry.prop: in the wiring of "${name}", ${problem}`)
	if (firstInput > 0) warn('no value reaches the steps before the first <<. Put them after it.')
	else if (firstInput < 0 && parts.at(-1)?.kind === 'transform')
		warn('the results go nowhere. Start it with <<, end it with >> or @, or make it a stream.')
}
