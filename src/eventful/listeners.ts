import { expectFunction } from '../shared/expect-function'
import { isObject } from '../shared/is-object'
import { rawOf } from '../shared/raw-access'

export type Callback = (this: unknown, ...args: unknown[]) => unknown

/** One registration. A function that is given twice has two. */
export interface Entry {
	/** What `off` knows it by: the function, or for a method the object that has it. */
	readonly listener: unknown
	readonly call: Callback
}

/** An event, with no entry where it was named without a listener. */
type Pair = [event: PropertyKey, entry: Entry | undefined]

function pairOf(caller: string, event: PropertyKey, listener: unknown, isNamed = false): Pair {
	if (listener === undefined) return [event, undefined]
	// `off` may be given what was never a listener, as a field that is `null`, and removes nothing.
	if (caller !== 'Eventful.off' || (isNamed && listener))
		expectFunction(caller, listener, `the listener of ${String(event)}`)
	return [event, { listener, call: listener as Callback }]
}

/** The methods that `object` inherits, other than those of every object. No getter is run. */
function methodsOf(object: object): Pair[] {
	const methods: Pair[] = []
	const seen = new Set(Reflect.ownKeys(object))
	for (let holder = Object.getPrototypeOf(object); holder; holder = Object.getPrototypeOf(holder))
		for (const key of Reflect.ownKeys(holder)) {
			if (seen.has(key) || key in Object.prototype) continue
			seen.add(key)
			const method = Object.getOwnPropertyDescriptor(holder, key)?.value
			if (typeof method === 'function')
				methods.push([key, { listener: rawOf(object), call: method.bind(object) }])
		}
	return methods
}

function pairsOfObject(caller: string, object: object): Pair[] {
	const methods = methodsOf(object)
	const fields: Record<PropertyKey, unknown> = { ...object }
	// An instance with methods keeps its data in fields. In any other object each is a listener.
	const events = Reflect.ownKeys(fields).filter(
		(key) => methods.length === 0 || typeof fields[key] === 'function',
	)
	return [...events.map((event) => pairOf(caller, event, fields[event])), ...methods]
}

/** Whether an argument that no call takes asks for something: a listener, or an option that ends one. */
function wouldBeLost(extra: unknown): boolean {
	const { once, signal } = Object(extra)
	return typeof extra === 'function' || !!once || !!signal
}

/** Both call forms, `(event, listener)` and `({ event: listener })`, checked, as a list of pairs. */
export function pairsOf(caller: string, [events, ...rest]: unknown[]): Pair[] {
	const isName = ['string', 'symbol', 'number'].includes(typeof events)
	if (!isName && (!isObject(events) || Symbol.iterator in events || events instanceof Promise))
		throw new TypeError(`${caller}: expected an event name or an object of listeners`)
	if (rest.slice(isName ? 1 : 0).some(wouldBeLost))
		throw new TypeError(`${caller}: too many arguments for ${isName ? 'an event' : 'an object'}`)
	if (isObject(events)) return pairsOfObject(caller, events)
	return [pairOf(caller, typeof events === 'symbol' ? events : String(events), rest[0], true)]
}
