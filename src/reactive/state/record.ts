import { isObject } from '../../shared/is-object'
import { settle } from '../graph/batch'
import { hasRead, isTracking, noteWrite } from '../graph/context'
import { track } from '../graph/links'
import { Source } from '../graph/node'
import { bump } from '../graph/propagation'
import { type AnswerTable, type Cell, CellTable } from './cells'
import type { Mutation, WriteDescriber } from './changes'
import { findRecord, findStored, type Registered, register } from './registry'
import { KEY_LIST, rowReader, type Section, WHOLE } from './seats'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** What all objects with one prototype have in common. */
export interface Kind {
	/** The accessors of converted fields. Instances that share theirs keep one shape. */
	accessors: Map<PropertyKey, PropertyDescriptor> | undefined
	/** The empty extras that its records share. */
	extras: Extras | undefined
	/** Absent when such objects are left raw whatever they hold. */
	Record: (new (raw: object, kind: Kind, unproxied?: boolean) => StateRecord) | undefined
	/** The built-in prototype that the chain rests on. */
	base: Record<PropertyKey, Method>
	/** Tracked stand-ins for the methods of `base`. A subclass has them in its chain instead. */
	methods: Map<PropertyKey, Method> | undefined
	isClass: boolean
	/** Its objects inherit methods that are not built in, from a class or a hand-made prototype. */
	isInstance: boolean
	/** The class carries or inherits `@reactive`. */
	isDecorated: boolean
	/** The prototype of the nearest class as it was written, past those that `@reactive` makes. */
	written: object | undefined
	/** The class has `#private` members, for certain. */
	hasPrivate: boolean
	/** It has those or may have lowered ones, so a proxy cannot stand in for an instance. */
	usesPrivate: boolean
	/** A constructor may hand out `this`, or keep it in a closure. */
	capturesThis: boolean
	/** A constructor makes a closure or binds a function. */
	makesClosures: boolean
	/** The properties that the class's code assigns by name. */
	assigned: readonly string[]
	catchesLateFields: boolean
	/** A constructor has been seen to start effects. */
	startsEffects: boolean
	/** The properties named by `@unreactive(...)`. */
	rawKeys: Set<PropertyKey> | undefined
	/** Makes the record of an object found inside, unless it is to stay raw. */
	adopt: (raw: object) => StateRecord | undefined
}

/** What few objects need. The others share an empty one with their kind, and reach the kind by it. */
class Extras {
	/** Where the values are kept once a class instance's fields have become accessors. */
	fields: Record<PropertyKey, unknown> | undefined = undefined
	cells: Map<unknown, Cell> | undefined = undefined
	taps: WriteDescriber | undefined = undefined
	/** Stands for the whole content. */
	whole: Source | undefined = undefined
	keyList: Source | undefined = undefined
	presence: AnswerTable | undefined = undefined

	constructor(readonly kind: Kind) {}
}

/** Set while something hears every write, so that those to objects with no tap are described too. */
export const untapped: { describe: ((record: StateRecord) => WriteDescriber) | undefined } = {
	describe: undefined,
}

/**
 * All that is known of one object. It is also the handler of the object's proxy, so a trap looks
 * nothing up. Every mutation takes one path: its taps, `beforeWrite`, the write, its cells, `commit`.
 */
export abstract class StateRecord extends CellTable implements Registered {
	readonly raw: object
	readonly proxy: object
	extras: Readonly<Extras>
	/** Where the views that follow this object have seated it. */
	section: Section | undefined = undefined
	seat = 0
	get: StateRecord['getTrap']
	readonly set: StateRecord['setTrap']

	constructor(raw: object, kind: Kind, unproxied?: boolean) {
		super()
		this.raw = raw
		kind.extras ??= new Extras(kind)
		this.extras = kind.extras
		this.proxy = unproxied ? raw : new Proxy(raw, this as ProxyHandler<object>)
		// The engine looks a trap up at each use, and finds the last own properties soonest.
		this.set = this.setTrap
		this.get = this.getTrap
		register(raw, this)
	}

	protected abstract getTrap(raw: object, key: PropertyKey, receiver: unknown): unknown
	protected abstract setTrap(
		raw: object,
		key: PropertyKey,
		value: unknown,
		receiver: unknown,
	): boolean

	/** What a reader of `key` would compare now. Runs no user code. */
	abstract peekKey(key: PropertyKey): unknown

	get kind(): Kind {
		return this.extras.kind
	}

	get taps(): WriteDescriber | undefined {
		return this.extras.taps ?? untapped.describe?.(this)
	}

	get cells(): Map<unknown, Cell> | undefined {
		return this.extras.cells
	}

	set cells(cells: Map<unknown, Cell> | undefined) {
		this.ownExtras().cells = cells
	}

	ownExtras(): Extras {
		if (this.extras === this.kind.extras) this.extras = new Extras(this.kind)
		return this.extras
	}

	/** The form in which a stored value is handed out. */
	wrap<T>(value: T): T {
		if (!isObject(value)) return value
		return ((findStored(value) ?? this.kind.adopt(value))?.proxy as T) ?? value
	}

	/** The object that holds the value of `key`. */
	storeOf(key: PropertyKey): Record<PropertyKey, unknown> {
		const { fields } = this.extras
		return fields !== undefined && key in fields
			? fields
			: (this.raw as Record<PropertyKey, unknown>)
	}

	trackWhole(): void {
		if (!isTracking() || rowReader()?.note(this, WHOLE)) return
		const extras = this.ownExtras()
		extras.whole ??= new Source()
		track(extras.whole)
	}

	/** True if there is a reader, and it does not follow the whole content already. */
	tracksParts(): boolean {
		return isTracking() && !hasRead(this.extras.whole) && !rowReader()?.hasNoted(this, WHOLE)
	}

	/** Comes straight before `key` is written, or with none, any key. No user code may run between. */
	beforeWrite(key?: PropertyKey): void {
		this.section?.beforeWrite(this.seat, key)
	}

	/** Wakes the readers of the list of keys. */
	relist(): void {
		bump(this.extras.keyList)
		this.section?.afterChange(this.seat, KEY_LIST)
	}

	commit(mutation?: Mutation): void {
		noteWrite()
		bump(this.extras.whole)
		this.section?.afterChange(this.seat, WHOLE)
		if (mutation !== undefined) this.taps?.after(mutation)
		settle()
	}
}

/** The record of a value that notifies when written: a proxy, or an instance with converted fields. */
export function findNotifying(value: unknown): StateRecord | undefined {
	const record = findRecord<StateRecord>(value)
	return record?.proxy === value || record?.extras.fields ? record : undefined
}
