import { batchKey, rawKey } from '../../raw-access'
import { batch, settle } from '../graph/batch'
import { context } from '../graph/context'
import { track } from '../graph/links'
import { Source, same } from '../graph/node'
import { reactiveOptions } from '../graph/options'
import { bump, publish } from '../graph/propagation'
import { untracked } from '../graph/scope'
import { AnswerTable, Cell } from './cells'
import type { KeyChange } from './changes'
import { convertFields } from './fields'
import { expectCallOn } from './methods'
import { StateRecord } from './record'
import { isObject, RECORD, unwrap } from './registry'

export function ownDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
	return Reflect.getOwnPropertyDescriptor(target, key)
}

export function isPlain(descriptor: PropertyDescriptor | undefined): boolean {
	return !!(descriptor?.writable && descriptor.configurable)
}

/** A proxy must give the very value of a property that can never change. */
function isLocked(descriptor: PropertyDescriptor | undefined): boolean {
	return descriptor?.writable === false && !descriptor.configurable
}

/** True if nothing in the prototype chain has, or can come to have, a say in `key`. */
function isUnclaimed(raw: object, key: PropertyKey): boolean {
	const prototype = Object.getPrototypeOf(raw)
	return (
		(!prototype || prototype === Object.prototype || prototype === Array.prototype) && !(key in raw)
	)
}

/** Runs a write as one batch that does not subscribe its caller. */
export function quietly<T>(write: () => T): T {
	return batch(untracked<T>, write)
}

/** For a getter over state that is not reactive: when its setter last changed its result. */
const getterRevisions = /* @__PURE__ */ new WeakMap<object, number>()

/** The traps for properties, which arrays and collections have too. */
export class ObjectRecord extends StateRecord {
	peek(cell: Cell): unknown {
		const key = cell.key as PropertyKey
		const descriptor = ownDescriptor(this.storeOf(key), key)
		cell.plain = isPlain(descriptor)
		if (!descriptor) return isUnclaimed(this.raw, key) ? undefined : Object.getPrototypeOf(this.raw)
		const { get } = descriptor
		return get ? (getterRevisions.get(get) ?? get) : unwrap(descriptor.value)
	}

	protected getTrap(raw: object, key: PropertyKey, receiver: unknown): unknown {
		const cell = this.find(key)
		if (cell === undefined || cell.plain === false) return this.read(raw, key, receiver, cell)
		const value = this.storeOf(key)[key]
		if (value !== cell.latest) {
			// The raw object was written to, or holds a proxy.
			cell.latest = unwrap(value)
			cell.plain = true
		}
		track(cell)
		if (!isObject(value)) return value
		if (cell.plain === true) cell.plain = this.wrap(value)
		return cell.plain
	}

	/** Every read but that of an ordinary property with a reader. */
	protected read(raw: object, key: PropertyKey, receiver: unknown, known?: Cell): unknown {
		const { kind } = this
		const store = this.storeOf(key)
		if (known !== undefined) track(known)
		else {
			const method = kind.methods?.get(key)
			if (method !== undefined && !Object.hasOwn(raw, key)) {
				expectCallOn(this)
				return key === 'size' ? method.call(receiver) : method
			}
			if (key === RECORD) return this
			if (key === rawKey) return receiver === this.proxy ? raw : undefined
			if (key === batchKey) return quietly
			if (kind.rawKeys?.has(key)) return Reflect.get(store, key, receiver)
			if (this.tracksParts() && !this.isClassMember(key)) {
				const cell = this.insert(new Cell(this, key))
				track(cell)
				if (cell.plain) return this.wrap(store[key])
			}
		}
		const value = Reflect.get(store, key, receiver)
		if (!isObject(value)) return value
		const descriptor = ownDescriptor(store, key)
		return (descriptor ? isLocked(descriptor) : key === '__proto__') ? value : this.wrap(value)
	}

	private isClassMember(key: PropertyKey): boolean {
		const { raw } = this
		return (
			this.kind.isClass && reactiveOptions.instanceMembers && !Object.hasOwn(raw, key) && key in raw
		)
	}

	protected setTrap(raw: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
		const store = this.storeOf(key)
		const cell = this.find(key)
		const plain = cell === undefined ? isPlain(ownDescriptor(store, key)) : cell.plain !== false
		if (!plain || receiver !== this.proxy) return this.assign(raw, key, value, receiver)
		const stored = unwrap(value)
		const oldValue = store[key]
		if (same(unwrap(oldValue), stored)) return true
		const mutation = this.extras.taps?.beforeProperty('set', key, stored, oldValue)
		store[key] = stored
		if (cell !== undefined) {
			cell.plain = true
			publish(cell, stored)
		}
		// A listener ahead of the write may have given the key its first reader.
		else if (mutation) this.syncKey(key)
		if (!this.kind.rawKeys?.has(key)) this.commit(mutation)
		return true
	}

	/** Every assignment but the overwriting of an ordinary property. */
	private assign(raw: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
		const store = this.storeOf(key)
		const own = receiver === this.proxy
		if (own && isUnclaimed(raw, key) && Object.isExtensible(raw)) {
			const stored = unwrap(value)
			return this.reshape('add', key, stored, undefined, () => {
				store[key] = stored
				return true
			})
		}
		const descriptor = ownDescriptor(store, key)
		return quietly(() =>
			own && descriptor?.get
				? this.callSetter(key, descriptor, value)
				: // The engine calls a setter, or comes back through `defineProperty`.
					Reflect.set(store, key, value, receiver),
		)
	}

	/** Notifies for an own accessor whose setter changed the result without a reactive write. */
	private callSetter(key: PropertyKey, { get, set }: PropertyDescriptor, value: unknown): boolean {
		if (!set) return false
		const result = (): unknown => {
			try {
				return get?.call(this.proxy)
			} catch {
				return get
			}
		}
		const oldValue = result()
		const { writtenAt } = context
		set.call(this.proxy, value)
		if (writtenAt === context.writtenAt && !same(oldValue, result())) {
			getterRevisions.set(get as object, ++context.clock)
			this.syncKey(key)
			this.commit(this.extras.taps?.afterSetter(key))
		}
		return true
	}

	defineProperty(raw: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
		const store = this.storeOf(key)
		const old = ownDescriptor(store, key)
		const next = { writable: false, ...old, ...descriptor }
		if ('value' in descriptor) {
			next.get = next.set = undefined
			if (!isLocked(next)) descriptor.value = unwrap(descriptor.value)
		}
		const staysField = store !== raw && isPlain(next) && !next.get && !next.set
		const define = (): boolean => {
			if (store !== raw) {
				// A field stays an accessor on the instance only while it is ordinary data.
				Reflect.defineProperty(raw, key, staysField ? { enumerable: next.enumerable } : (old ?? {}))
				if (!staysField) delete store[key]
			}
			return Reflect.defineProperty(staysField ? store : raw, key, descriptor)
		}
		const keepsValue = old && same(unwrap(old.value), unwrap(next.value)) && old.get === next.get
		if (!keepsValue) {
			const value = next.get ? undefined : next.value
			const relisted = old?.enumerable !== next.enumerable
			return this.reshape(old ? 'set' : 'add', key, value, old?.value, define, relisted)
		}
		const done = define()
		this.syncKey(key)
		if (done && old.enumerable !== next.enumerable) {
			bump(this.extras.keyList)
			this.commit(undefined)
		} else settle()
		return done
	}

	deleteProperty(raw: object, key: PropertyKey): boolean {
		const store = this.storeOf(key)
		const old = ownDescriptor(store, key)
		const remove = (): boolean =>
			Reflect.deleteProperty(raw, key) && Reflect.deleteProperty(store, key)
		return !old || this.reshape('del', key, undefined, old.value, remove)
	}

	/** Every write but the overwriting of an ordinary property. */
	private reshape(
		type: KeyChange['type'],
		key: PropertyKey,
		value: unknown,
		oldValue: unknown,
		write: () => boolean,
		relisted?: boolean,
	): boolean {
		const mutation = this.extras.taps?.beforeProperty(type, key, value, oldValue)
		if (!write()) return false
		// A subclass defines its fields through the proxy, and a base class's closure may write them.
		if (this.extras.fields && type === 'add') convertFields(this.raw, this.extras.fields, [key])
		this.syncProperty(key, oldValue)
		if (relisted || type !== 'set') bump(this.extras.keyList)
		this.commit(mutation)
		return true
	}

	protected syncProperty(key: PropertyKey, _oldValue: unknown): void {
		this.syncKey(key)
		this.extras.presence?.syncKey(key)
	}

	private trackPresence(raw: object, key: PropertyKey): void {
		// Listing keys asks for each one's descriptor, which the list covers.
		if (!this.tracksParts() || this.extras.keyList?.readIn === context.reader?.runId) return
		const extras = this.ownExtras()
		extras.presence ??= new AnswerTable(
			(key) => Object.hasOwn(raw, key as PropertyKey) || Object.getPrototypeOf(raw),
		)
		extras.presence.trackKey(key)
	}

	has(raw: object, key: PropertyKey): boolean {
		this.trackPresence(raw, key)
		return key in raw
	}

	getOwnPropertyDescriptor(raw: object, key: PropertyKey): PropertyDescriptor | undefined {
		this.trackPresence(raw, key)
		return ownDescriptor(this.storeOf(key), key)
	}

	ownKeys(raw: object): (string | symbol)[] {
		if (this.tracksParts()) {
			const extras = this.ownExtras()
			extras.keyList ??= new Source()
			track(extras.keyList)
		}
		return Reflect.ownKeys(raw)
	}

	setPrototypeOf(raw: object, prototype: object | null): boolean {
		const done = Reflect.setPrototypeOf(raw, prototype)
		this.syncAll()
		this.extras.presence?.syncAll()
		bump(this.extras.keyList)
		this.commit(undefined)
		return done
	}
}
