import { expectFunction } from '../shared/expect-function'
import { isObject } from '../shared/is-object'
import { type Callback, type Entry, pairsOf } from './listeners'

type EventMap<Events> = Record<keyof Events, (...args: never[]) => unknown>

type Listener<Emitter, Signature extends (...args: never[]) => unknown> = (
	this: Emitter,
	...args: Parameters<Signature>
) => unknown

type Listeners<Emitter, Events extends EventMap<Events>> = {
	[Event in keyof Events]?: Listener<Emitter, Events[Event]>
}

type Hook<Emitter, Events extends EventMap<Events>> = (
	this: Emitter,
	event: keyof Events,
	...args: Parameters<Events[keyof Events]>[number][]
) => unknown

/** The listeners of one event. */
interface Channel {
	readonly entries: Set<Entry>
	readonly byListener: Map<unknown, Set<Entry>>
	/** `entries` as an array that is never changed, so an emit under way keeps its own list. */
	snapshot?: readonly Entry[]
}

type Channels = Map<PropertyKey, Channel>

const stateKey = /* @__PURE__ */ Symbol('listeners')
/** The channel of the hooks, under a name that no event can have. */
const everyEvent = /* @__PURE__ */ Symbol('hooks')

function channelsOf(emitter: object): Channels {
	return (emitter as { [stateKey]: { channels: Channels } })[stateKey].channels
}

function add(channels: Channels, event: PropertyKey, entry: Entry): void {
	const channel: Channel = channels.get(event) ?? { entries: new Set(), byListener: new Map() }
	channels.set(event, channel)
	channel.entries.add(entry)
	const twins = channel.byListener.get(entry.listener) ?? new Set()
	channel.byListener.set(entry.listener, twins.add(entry))
	channel.snapshot = undefined
}

function remove(channels: Channels, event: PropertyKey, entry: Entry): void {
	const channel = channels.get(event)
	if (!channel?.entries.delete(entry)) return
	const twins = channel.byListener.get(entry.listener)
	twins?.delete(entry)
	if (!twins?.size) channel.byListener.delete(entry.listener)
	if (!channel.entries.size) channels.delete(event)
	channel.snapshot = undefined
}

function entriesOf(channels: Channels, event: PropertyKey): readonly Entry[] {
	const channel = channels.get(event)
	if (!channel) return []
	channel.snapshot ??= [...channel.entries]
	return channel.snapshot
}

function onceEntry(channels: Channels, event: PropertyKey, { listener, call }: Entry): Entry {
	// A nested emit can use the entry up while it is still in the list of the outer one.
	let spent = false
	const entry: Entry = {
		listener,
		call(...args) {
			if (spent) return
			spent = true
			remove(channels, event, entry)
			call.apply(this, args)
		},
	}
	return entry
}

function listen(channels: Channels, method: 'on' | 'once', args: unknown[]): () => void {
	const caller = `Eventful.${method}`
	const entries: [PropertyKey, Entry][] = []
	for (const [event, entry] of pairsOf(caller, args)) {
		if (entry) entries.push([event, method === 'once' ? onceEntry(channels, event, entry) : entry])
		// Only an object may leave an event without a listener.
		else if (!isObject(args[0])) expectFunction(caller, entry, `the listener of ${String(event)}`)
	}
	for (const [event, entry] of entries) add(channels, event, entry)
	return () => {
		for (const [event, entry] of entries) remove(channels, event, entry)
	}
}

/**
 * An event emitter, typed by a map from event names to listener signatures.
 *
 * @example
 * class Door extends Eventful<{ open(by: string): void }> {}
 * new Door().on('open', (by) => console.log(by))
 */
export class Eventful<Events extends EventMap<Events>> {
	constructor() {
		// A hidden property is the same through a reactive proxy, which leaves a frozen value raw.
		Object.defineProperty(this, stateKey, { value: Object.freeze({ channels: new Map() }) })
	}

	/** Adds listeners, and returns a function that removes them. */
	on(listeners: Listeners<this, Events>): () => void
	on<Event extends keyof Events>(event: Event, listener: Listener<this, Events[Event]>): () => void
	on(...args: unknown[]): () => void {
		return listen(channelsOf(this), 'on', args)
	}

	/** Like `on`, but each listener is removed as it is first called. */
	once(listeners: Listeners<this, Events>): () => void
	once<Event extends keyof Events>(
		event: Event,
		listener: Listener<this, Events[Event]>,
	): () => void
	once(...args: unknown[]): () => void {
		return listen(channelsOf(this), 'once', args)
	}

	/** Removes a listener, however often it was added, or with none given all those of the event. */
	off(listeners: Listeners<this, Events>): void
	off<Event extends keyof Events>(event: Event, listener?: Listener<this, Events[Event]>): void
	off(...args: unknown[]): void {
		const channels = channelsOf(this)
		for (const [event, given] of pairsOf('Eventful.off', args)) {
			if (!given) channels.delete(event)
			else
				for (const entry of channels.get(event)?.byListener.get(given.listener) ?? [])
					remove(channels, event, entry)
		}
	}

	/** Hears every event, after its listeners. Returns a function that removes the hook. */
	hook(hook: Hook<this, Events>): () => void {
		expectFunction('Eventful.hook', hook)
		const channels = channelsOf(this)
		const [entry = { listener: hook, call: hook as Callback }] =
			channels.get(everyEvent)?.byListener.get(hook) ?? []
		add(channels, everyEvent, entry)
		return () => remove(channels, everyEvent, entry)
	}

	/** Calls the listeners of `event` in order, then the hooks. */
	emit<Event extends keyof Events>(event: Event, ...args: Parameters<Events[Event]>): void {
		const channels = channelsOf(this)
		const listeners = entriesOf(channels, typeof event === 'number' ? String(event) : event)
		const hooks = entriesOf(channels, everyEvent)
		for (const { call } of listeners) call.apply(this, args)
		for (const { call } of hooks) call.call(this, event, ...args)
	}
}
