type PromiseMethod = 'then' | 'catch' | 'finally'

type Steps<Value> = ([Value] extends [(...args: infer Args) => infer Result]
	? (...args: Args) => PromiseChain<Result>
	: unknown) & {
	readonly [Key in Exclude<keyof Value, PromiseMethod>]: PromiseChain<Value[Key]>
}

/** A promise of `T` on which each member of `T`, and each call, gives another chain. */
export type PromiseChain<T> = Promise<Awaited<T>> & Steps<NonNullable<Awaited<T>>>

/** Built-in data, which other code would not recognise through a wrapper. */
type Data =
	| Date
	| RegExp
	| ReadonlyMap<unknown, unknown>
	| ReadonlySet<unknown>
	| WeakMap<object, unknown>
	| WeakSet<object>
	| ArrayBuffer
	| ArrayBufferView

/** What `chainPromise` makes of a `T`: the same, with a chain wherever it had a promise. */
export type Chained<T> =
	T extends PromiseLike<unknown>
		? PromiseChain<Awaited<T>>
		: T extends Data
			? T
			: T extends (...args: infer Args) => infer Result
				? ((...args: Args) => Chained<Result>) & { [Key in keyof T]: Chained<T[Key]> }
				: T extends abstract new (
							...args: never[]
						) => unknown
					? { [Key in keyof T]: Chained<T[Key]> } & T
					: { [Key in keyof T]: Chained<T[Key]> }

type Lazy = () => Promise<unknown>

/** The chain or wrapper of each object. Chains and wrappers map to themselves. */
const chained = /* @__PURE__ */ new WeakMap<object, object>()
const originals = /* @__PURE__ */ new WeakMap<object, object>()

function isData(value: object): boolean {
	return (
		ArrayBuffer.isView(value) ||
		[Date, RegExp, Map, Set, WeakMap, WeakSet, ArrayBuffer].some((type) => value instanceof type)
	)
}

function original(value: unknown): unknown {
	return originals.get(value as object) ?? value
}

function refuse(action: string): never {
	throw new TypeError(`chainPromise: await a chain before ${action}`)
}

/** Refuses a call that the language makes by itself, and whose answer it needs at once. */
function checkCanWait(name: PropertyKey, args: unknown[]): void {
	// `JSON.stringify` passes the key, which tells its call from a written `toJSON()`.
	if (name === 'toJSON' && typeof args[0] === 'string') refuse('turning it into JSON')
	if (name === Symbol.hasInstance) refuse('using it with instanceof')
	const { match, matchAll, replace, search, split } = Symbol
	if ([match, matchAll, replace, search, split].some((key) => key === name))
		refuse('using it as a pattern')
}

/** The step that gave a chain. */
interface Origin {
	/** Of a read: its key, and what it was made on. */
	readonly name?: PropertyKey
	readonly owner?: Lazy
	/** Set on `[Symbol.iterator]()` and on its `next`. */
	readonly ofIterator?: boolean
	/** Of a call of that `next`: takes the call back. */
	readonly cancel?: () => void
}

/**
 * A read makes its promise only when something follows it, so one that leads nowhere has no
 * rejection to leave unhandled. A call is made in any case.
 */
function chain(start: Lazy, { name = 'the value', owner, ofIterator, cancel }: Origin): object {
	let promise: Promise<unknown> | undefined
	const value: Lazy = () => {
		promise ??= start()
		return promise
	}
	const link = new Proxy(() => {}, {
		get(_, key) {
			if (key === 'then' || key === 'catch' || key === 'finally')
				return (...args: unknown[]) => Reflect.apply(value()[key], value(), args)
			if (key === Symbol.toPrimitive) return () => refuse('using it as a string or a number')
			// A spread or a loop shows itself only here, where it would take a chain for `true`.
			if (key === 'done' && cancel) {
				cancel()
				refuse('spreading it or looping over it')
			}
			const read = (holder: unknown): unknown => (holder as Record<PropertyKey, unknown>)[key]
			const origin = { name: key, owner: value, ofIterator: ofIterator && key === 'next' }
			// Starting a turn later keeps the stack flat, however long the chain.
			return chain(() => Promise.resolve().then(value).then(read), origin)
		},
		apply(_, self, args) {
			checkCanWait(name, args)
			let cancelled = false
			const result = value().then(async (fn) => {
				if (cancelled) return
				if (typeof fn !== 'function')
					throw new TypeError(`chainPromise: ${String(name)} is not a function`)
				return Reflect.apply(fn, owner ? await owner() : original(self), args.map(original))
			})
			const takeBack = (): void => {
				cancelled = true
				result.catch(() => {})
			}
			return chain(() => result, {
				ofIterator: name === Symbol.iterator,
				cancel: ofIterator ? takeBack : undefined,
			})
		},
		set: (_, key) => refuse(`setting ${String(key)} on it`),
		deleteProperty: (_, key) => refuse(`deleting ${String(key)} from it`),
		ownKeys: () => refuse('spreading it or listing its keys'),
	})
	chained.set(link, link)
	return link
}

/** A proxy may not alter what a frozen target holds, so an unlocked copy stands in for one. */
function proxyTarget(object: object): object {
	if (typeof object === 'function' || !Object.isFrozen(object)) return object
	const copy = Array.isArray(object) ? object.slice() : { ...object }
	return Object.setPrototypeOf(copy, Object.getPrototypeOf(object))
}

/** Methods and accessors run on the original, where `#private` members and internal slots are. */
function wrap(object: object): object {
	const wrapper = new Proxy(proxyTarget(object), {
		get(target, key) {
			const value = Reflect.get(object, key)
			const own = Reflect.getOwnPropertyDescriptor(target, key)
			const locked = own?.writable === false && !own.configurable
			return locked || key === 'constructor' ? value : chainPromise(value)
		},
		set: (_, key, value) => Reflect.set(object, key, original(value)),
		deleteProperty: (_, key) => Reflect.deleteProperty(object, key),
		apply: (fn, self, args) =>
			chainPromise(Reflect.apply(fn as () => unknown, original(self), args.map(original))),
	})
	chained.set(wrapper, wrapper)
	originals.set(wrapper, object)
	return wrapper
}

/**
 * Lets a caller walk through promises without awaiting each step.
 *
 * @example
 * const title = await chainPromise(api.user(1)).posts()[0].title
 */
export function chainPromise<T>(value: T): Chained<T>
export function chainPromise(value: unknown): unknown {
	if (Object(value) !== value) return value
	const object = value as Partial<PromiseLike<unknown>>
	let result = chained.get(object)
	if (!result) {
		if (typeof object.then === 'function') result = chain(() => Promise.resolve(object), {})
		else result = isData(object) ? object : wrap(object)
		chained.set(object, result)
	}
	return result
}
