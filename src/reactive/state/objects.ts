import { isObject } from '../../shared/is-object'
import { batchKey, rawKey } from '../../shared/raw-access'
import { same } from '../../shared/same'
import { settle } from '../graph/batch'
import { hasRead } from '../graph/context'
import { track } from '../graph/links'
import { Source } from '../graph/node'
import { reactiveOptions } from '../graph/options'
import { publish } from '../graph/propagation'
import { quietly } from '../graph/scope'
import { callSetter, inheritedDescriptor, revisionOf } from './accessors'
import { AnswerTable, type Cell } from './cells'
import { convertField, warnIfSealed } from './classes/fields'
import { isLocked, isPlain, ownDescriptor, sameContent } from './descriptors'
import { hideTag, showTag } from './masked-tag'
import { expectCallOn } from './methods'
import { StateRecord } from './record'
import { RECORD, unwrap } from './registry'
import { DECLINED, KEY_LIST, rowReader } from './seats'

/** True if nothing in the prototype chain has, or can come to have, a say in `key`. */
function isUnclaimed(raw: object, key: PropertyKey): boolean {
	const prototype = Object.getPrototypeOf(raw)
	return (
		(!prototype || prototype === Object.prototype || prototype === Array.prototype) && !(key in raw)
	)
}

function isClassMember({ raw, kind }: ObjectRecord, key: PropertyKey): boolean {
	return kind.isClass && reactiveOptions.instanceMembers && !Object.hasOwn(raw, key) && key in raw
}

function trackPresence(record: ObjectRecord, key: PropertyKey): void {
	const { raw } = record
	// Listing keys asks for each one's descriptor, which the list covers.
	if (!record.tracksParts() || hasRead(record.extras.keyList)) return
	if (rowReader()?.hasNoted(record, KEY_LIST)) return
	const extras = record.ownExtras()
	extras.presence ??= new AnswerTable(
		(key) => Object.hasOwn(raw, key as PropertyKey) || Object.getPrototypeOf(raw),
	)
	extras.presence.trackKey(key)
}

/** The result of an assignment or `delete` that failed. The engine's own error would not tell of frozen state. */
function refuse(raw: object, key: PropertyKey): false {
	if (!Object.isFrozen(raw)) return false
	throw new TypeError(
		`[reactive] Cannot change '${String(key)}': the state is frozen. Give a snapshot() to code that freezes what it gets`,
	)
}

/** Puts in `descriptor` the form of the value that is to be stored. */
function chooseForm(
	record: ObjectRecord,
	key: PropertyKey,
	old: PropertyDescriptor | undefined,
	descriptor: PropertyDescriptor,
): void {
	if (!isLocked({ writable: false, ...old, ...descriptor })) {
		if (descriptor.value) descriptor.value = unwrap(descriptor.value)
	}
	// A proxy must give a locked value as it is stored, so this is the last chance to make it reactive.
	else if (
		isObject(old?.value) &&
		!isLocked(old) &&
		!('value' in descriptor || 'get' in descriptor || 'set' in descriptor) &&
		!record.kind.rawKeys?.has(key)
	)
		descriptor.value = record.wrap(old.value)
}

/** Adds, redefines or, with no descriptor, deletes a property. Wakes the readers of what differs afterwards. */
function reshape(record: ObjectRecord, key: PropertyKey, descriptor?: PropertyDescriptor): boolean {
	const { raw } = record
	const store = record.storeOf(key)
	const old = ownDescriptor(store, key)
	if (key === Symbol.toStringTag) showTag(record)
	if (!old && !descriptor) return true
	if (descriptor) chooseForm(record, key, old, descriptor)
	const mutation = record.taps?.beforeReshape(key, old, descriptor)
	record.beforeWrite(key)
	// A field is an ordinary property meanwhile, so that the engine's own rules apply.
	if (store !== raw && Reflect.defineProperty(raw, key, old as PropertyDescriptor))
		delete store[key]
	const done = descriptor
		? Reflect.defineProperty(raw, key, descriptor)
		: Reflect.deleteProperty(raw, key) && Reflect.deleteProperty(store, key)
	const now = ownDescriptor(raw, key)
	const relisted = old?.enumerable !== now?.enumerable
	record.syncProperty(key, old?.value)
	if (relisted) record.relist()
	if (relisted || !sameContent(old, now)) record.commit(done ? mutation : undefined)
	else settle()
	if (store !== raw) warnIfSealed(raw, record.kind, record.proxy === raw, now)
	return done || (!descriptor && refuse(raw, key))
}

/** Every assignment but the overwriting of an ordinary property. */
function assign(
	record: ObjectRecord,
	key: PropertyKey,
	value: unknown,
	receiver: unknown,
): boolean {
	const { raw } = record
	const store = record.storeOf(key)
	const own = receiver === record.proxy
	if (own && isUnclaimed(raw, key) && Object.isExtensible(raw)) {
		const stored = unwrap(value)
		const mutation = record.taps?.beforeProperty('add', key, stored)
		record.beforeWrite(key)
		store[key] = stored
		record.syncProperty(key)
		record.relist()
		record.commit(mutation)
		return true
	}
	const descriptor =
		ownDescriptor(store, key) ??
		(isClassMember(record, key) ? undefined : inheritedDescriptor(record, key))
	const done = quietly(() =>
		descriptor?.get
			? callSetter(record, key, descriptor, value, receiver)
			: // The engine calls a setter, or comes back through `defineProperty`.
				Reflect.set(store, key, value, receiver),
	)
	return done || (own && refuse(raw, key))
}

/** The traps for properties, which arrays and collections have too. */
export class ObjectRecord extends StateRecord {
	peek(cell: Cell): unknown {
		const key = cell.key as PropertyKey
		const descriptor = ownDescriptor(this.storeOf(key), key)
		cell.isPlain = isPlain(descriptor)
		cell.wrapped = undefined
		return this.comparable(key, descriptor)
	}

	peekKey(key: PropertyKey): unknown {
		return this.comparable(key, ownDescriptor(this.storeOf(key), key))
	}

	private comparable(key: PropertyKey, descriptor: PropertyDescriptor | undefined): unknown {
		if (!descriptor && isUnclaimed(this.raw, key)) return undefined
		const get = (descriptor ?? inheritedDescriptor(this, key))?.get
		if (get) return revisionOf(get)
		return descriptor ? unwrap(descriptor.value) : Object.getPrototypeOf(this.raw)
	}

	protected getTrap(raw: object, key: PropertyKey, receiver: unknown): unknown {
		const reader = rowReader()
		if (reader !== undefined) {
			const value = reader.read(this, key, receiver)
			if (value !== DECLINED) return value
		}
		const cell = this.find(key)
		if (cell === undefined || !cell.isPlain) return this.read(raw, key, receiver, cell)
		const value = this.storeOf(key)[key]
		if (value !== cell.latest) {
			// The raw object was written to, or holds a proxy.
			cell.latest = unwrap(value)
			cell.wrapped = undefined
		}
		track(cell)
		if (!isObject(value)) return value
		cell.wrapped ??= this.wrap(value)
		return cell.wrapped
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
			if (this.tracksParts() && !isClassMember(this, key) && this.trackKey(key).isPlain)
				return this.wrap(store[key])
		}
		const value = Reflect.get(store, key, receiver)
		if (!isObject(value)) return value
		const descriptor = ownDescriptor(store, key)
		return (descriptor ? isLocked(descriptor) : key === '__proto__') ? value : this.wrap(value)
	}

	protected setTrap(_raw: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
		if (key === Symbol.toStringTag && receiver === this.proxy) {
			showTag(this)
			if (value === undefined && hideTag(this)) return true
		}
		const store = this.storeOf(key)
		const cell = this.find(key)
		const plain = cell === undefined ? isPlain(ownDescriptor(store, key)) : cell.isPlain
		if (!plain || receiver !== this.proxy) return assign(this, key, value, receiver)
		const stored = unwrap(value)
		// A cell that differs spares a read. One that agrees proves nothing after a write to the raw object.
		const { taps } = this
		const differs = cell !== undefined && taps === undefined && !same(cell.latest, stored)
		if (!differs && same(unwrap(store[key]), stored)) return true
		const mutation = taps?.beforeProperty('set', key, stored, store[key])
		this.beforeWrite(key)
		store[key] = stored
		if (cell !== undefined) {
			cell.wrapped = undefined
			publish(cell, stored)
		}
		// A listener ahead of the write may have given the key its first reader.
		else if (mutation) this.syncKey(key)
		if (!this.kind.rawKeys?.has(key)) this.commit(mutation)
		return true
	}

	defineProperty(_raw: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
		return reshape(this, key, descriptor)
	}

	deleteProperty(_raw: object, key: PropertyKey): boolean {
		return reshape(this, key)
	}

	/** Follows every write to `key` but the overwriting of an ordinary property. */
	syncProperty(key: PropertyKey, _oldValue?: unknown): void {
		// A subclass defines its fields through the proxy, and a base class's closure may write them.
		const { fields } = this.extras
		if (fields) convertField(this.raw, this.kind, fields, key, ownDescriptor(this.raw, key))
		this.syncKey(key)
		this.extras.presence?.syncKey(key)
	}

	has(raw: object, key: PropertyKey): boolean {
		trackPresence(this, key)
		return key in raw
	}

	getOwnPropertyDescriptor(_raw: object, key: PropertyKey): PropertyDescriptor | undefined {
		trackPresence(this, key)
		return ownDescriptor(this.storeOf(key), key)
	}

	ownKeys(raw: object): (string | symbol)[] {
		if (this.tracksParts() && !rowReader()?.note(this, KEY_LIST)) {
			const extras = this.ownExtras()
			extras.keyList ??= new Source()
			track(extras.keyList)
		}
		return Reflect.ownKeys(raw)
	}

	setPrototypeOf(raw: object, prototype: object | null): boolean {
		this.beforeWrite()
		const done = Reflect.setPrototypeOf(raw, prototype)
		this.syncAll()
		this.extras.presence?.syncAll()
		this.relist()
		this.commit()
		return done
	}
}
