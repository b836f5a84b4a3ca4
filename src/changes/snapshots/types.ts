import type { ValueHolder } from '../../reactive'

type Shared =
	| ((...args: never[]) => unknown)
	| (abstract new (
			...args: never[]
	  ) => unknown)
	| Date
	| RegExp
	| Error
	| Promise<unknown>
	| ArrayBuffer
	| ArrayBufferView

type Frozen<T> =
	T extends ReadonlyMap<infer Key, infer Value>
		? ReadonlyMap<Snapshot<Key>, Snapshot<Value>>
		: T extends ReadonlySet<infer Value>
			? ReadonlySet<Snapshot<Value>>
			: T extends WeakMap<object, unknown> | WeakSet<object>
				? T
				: { readonly [Key in keyof T]: Snapshot<T[Key]> }

/** `T`, read-only to any depth. A signal, a derived value or a view is its value. */
export type Snapshot<T> = T extends Shared
	? T
	: T extends object
		? keyof ValueHolder<unknown> extends keyof T
			? T extends { readonly value: infer Value }
				? Snapshot<Value>
				: Frozen<T>
			: Frozen<T>
		: T
