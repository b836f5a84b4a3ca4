import { isReactive, unwrap } from '../../reactive'
import { isObject } from '../../shared/is-object'

/** Starts each token. A string that starts with it is made a token too, so the two never meet. */
const MARK = '\0'

function isPlainArray(key: unknown): key is unknown[] {
	return Array.isArray(key) && !isReactive(key)
}

function needsToken(key: unknown): boolean {
	if (typeof key === 'string') return key.charCodeAt(0) === 0
	return typeof key === 'object' && (key instanceof Date || isPlainArray(key))
}

/** A copy that stays as the key was. */
function frozen(key: unknown, above: unknown[] = []): unknown {
	if (key instanceof Date) return new Date(key)
	if (!isPlainArray(key) || above.includes(key)) return key
	return Object.freeze(Array.from(key, (part) => frozen(part, [...above, key])))
}

/** As in any Map, -0 is 0. As in a reactive one, an object and its reactive form are one key. */
function identityOf(key: unknown): unknown {
	if (isObject(key)) return unwrap(key)
	return key === 0 ? 0 : key
}

/** Turns each key that means its value, a Date or a plain array, into a string that a Map compares. */
export class ValueKeys {
	/** Rows with equal keys share one string, and the key that stands for them all. */
	private readonly known = new Map<unknown, { readonly token: string; readonly key: unknown }>()
	/** By raw object: the reactive form in which it was given as a key. */
	private readonly proxies = new WeakMap<object, unknown>()
	private readonly objectIds = new WeakMap<object, number>()
	private readonly symbolIds = new Map<symbol, number>()
	private nextId = 0

	/** The form in which to look `key` up. */
	tokenOf(key: unknown): unknown {
		return needsToken(key) ? MARK + this.encode(key, [], isPlainArray) : identityOf(key)
	}

	/** A second form in which to look up a reactive array: state holds a pair in no other way. */
	contentTokenOf(key: unknown): string | undefined {
		if (Array.isArray(key) && isReactive(key)) return MARK + this.encode(key, [], Array.isArray)
	}

	/** The form in which to store `key`. */
	intern(key: unknown): unknown {
		if (!needsToken(key)) {
			const identity = identityOf(key)
			if (isObject(identity) && identity !== key) this.proxies.set(identity, key)
			return identity
		}
		const token = this.tokenOf(key) as string
		const entry = this.known.get(token)
		if (entry) return entry.token
		this.known.set(token, { token, key: frozen(key) })
		return token
	}

	/** The key that a stored form stands for. */
	keyOf(token: unknown): unknown {
		if (isObject(token)) return this.proxies.get(token) ?? token
		return this.known.size ? (this.known.get(token)?.key ?? token) : token
	}

	/** Forgets the keys that no row has any more, once they are the greater part. */
	sweep(inUse: { readonly size: number; has(token: unknown): boolean }): void {
		if (this.known.size <= 2 * inUse.size) return
		for (const token of this.known.keys()) if (!inUse.has(token)) this.known.delete(token)
	}

	private encode(
		key: unknown,
		above: unknown[],
		isList: (key: unknown) => key is unknown[],
	): string {
		if (typeof key === 'string') return `s${key.length}:${key}`
		if (key instanceof Date) return `d${key.getTime()};`
		if (typeof key === 'symbol') return `#${this.idIn(this.symbolIds, key)};`
		if (Object(key) !== key) return `${typeof key === 'bigint' ? 'b' : '='}${key};`
		if (!isList(key)) return `#${this.idIn(this.objectIds, identityOf(key) as object)};`
		if (above.includes(key)) return `^${above.indexOf(key)};`
		above.push(key)
		let text = '['
		for (const part of key) text += this.encode(part, above, isList)
		above.pop()
		return `${text}]`
	}

	private idIn<Key>(
		ids: { get(key: Key): number | undefined; set(key: Key, id: number): unknown },
		key: Key,
	): number {
		const id = ids.get(key) ?? this.nextId++
		ids.set(key, id)
		return id
	}
}
