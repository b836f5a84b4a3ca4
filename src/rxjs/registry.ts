import { type Observable, Subject, Subscription, skip } from 'rxjs'
import { type Signal, signal } from '../reactive'
import { outside } from '../reactive/internal'
import { expectFunction } from '../shared/expect-function'
import { toObservable } from './convert'
import { type Part, resolveStep, type Sink, sinkOf } from './steps'
import { type Fail, parseWiring } from './wiring'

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
		const stream = new Subject<T>()
		const parts = this.#add('stream', name, stream, wiring, args)
		this.#connect(parts, stream, stream, (error) => stream.error(error))
		return stream
	}

	/** Makes the property `p:name`. */
	prop<T>(name: string, initial: T, wiring = '', ...args: unknown[]): Signal<T> {
		const prop = signal(initial)
		const parts = this.#add('prop', name, prop, wiring, args)
		this.#connect(parts, prop, toObservable(prop).pipe(skip(1)))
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
			throw new SyntaxError(`Registry.${method}: ${problem} at position ${position} of "${wiring}"`)
		}
		const environment = { entries: this.#entries, args, fail }
		const parts = parseWiring(wiring, fail).map((step) => resolveStep(step, environment))
		this.#entries.set(key, node)
		return parts
	}

	/**
	 * The node stands after the last input or transform, or first if there is no input. The parts
	 * ahead of it feed it, and those behind it get its `values`.
	 */
	#connect(parts: Part[], node: object, values: Observable<unknown>, error?: Sink): void {
		const kinds = parts.map((part) => part.kind)
		const lastInput = kinds.lastIndexOf('input')
		const place = lastInput < 0 ? 0 : Math.max(lastInput, kinds.lastIndexOf('transform')) + 1
		if (place < parts.length)
			this.#chain([{ kind: 'input', source: values }, ...parts.slice(place)], () => {})
		this.#chain(parts.slice(0, place), sinkOf(node) as Sink, error)
	}

	#chain(parts: Part[], end: Sink, error?: Sink): void {
		const wires = this.#wires
		const inputs: [Observable<unknown>, Sink][] = []
		let sink = end
		for (const part of parts.reverse())
			if (part.kind === 'input') inputs.push([part.source, sink])
			else sink = part.before(sink)
		for (const [source, send] of inputs.reverse()) {
			// An effect that sends a value must not track what the steps read.
			const next: Sink = (value) => outside(() => send(value))
			wires.add(source.subscribe({ next, error }))
		}
	}
}
