import { isObject } from '../../shared/is-object'
import { claimRealm } from '../graph/copies'

/** What the registry knows of an object's record. */
export interface Registered {
	readonly raw: object
	readonly proxy: object
}

/** A proxy answers this key with its record. */
export const RECORD: unique symbol = /* @__PURE__ */ Symbol()

type Probed<Found> = { [RECORD]?: Found }

class Identity {
	constructor(target: object) {
		// biome-ignore lint/correctness/noConstructorReturn: a subclass's fields then land on `target`
		return target
	}
}

/** Keeps a record in a private field of the user's object: unseen, and cheaper than a WeakMap. */
class Stamp extends Identity {
	#record: Registered | undefined

	static find(target: object): Registered | undefined {
		try {
			return isUnseen && #record in target ? target.#record : unstamped.get(target)
		} catch {
			// A window of another origin refuses even this question.
			return undefined
		}
	}

	static set(target: object, record: Registered | undefined): void {
		if (isUnseen && #record in target) target.#record = record
		else if (isUnseen && Object.isExtensible(target)) new Stamp(target).#record = record
		else unstamped.set(target, record)
	}
}

/** Babel's loose mode, which Metro uses, turns a private field into a property of the object. */
const isUnseen = /* @__PURE__ */ (() => !Reflect.ownKeys(new Stamp({})).length)()

/** For such a build, and for objects that are not extensible, on which engines may refuse a stamp. */
const unstamped = /* @__PURE__ */ new WeakMap<object, Registered | undefined>()

export function register(raw: object, record: Registered | undefined): void {
	claimRealm()
	Stamp.set(raw, record)
}

function probe(value: object): Registered | undefined {
	try {
		const record = (value as Probed<Registered>)[RECORD]
		// An object that inherits from a proxy, or wraps one, gets that proxy's answer.
		return record?.proxy === value ? record : undefined
	} catch {
		// Someone else's proxy may refuse every read.
		return undefined
	}
}

/** The record of a raw object or of its proxy, if it has one yet. */
export function findRecord<Found extends Registered>(value: unknown): Found | undefined {
	return (isObject(value) ? (probe(value) ?? Stamp.find(value)) : undefined) as Found | undefined
}

/** The same for a stored value, which is seldom a proxy. Looking for a stamp on one is slow. */
export function findStored(value: unknown): Registered | undefined {
	return isObject(value) ? (Stamp.find(value) ?? probe(value)) : undefined
}

/** The raw object behind a proxy; anything else as it is. */
export function unwrap<T>(value: T): T {
	return (findRecord(value)?.raw as T) ?? value
}

/** True for a reactive proxy, and for an instance of a `@reactive` class. */
export function isReactive(value: unknown): boolean {
	return isObject(value) && findRecord(value)?.proxy === value
}
