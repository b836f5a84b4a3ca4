import type { Given } from './path-types'

type Primitive = string | number | bigint | boolean | symbol | null | undefined
type Callable = (...args: never[]) => unknown
type KeyOf<T> = T extends unknown ? keyof T : never
type Field<T, K> = T extends unknown ? (K extends keyof T ? T[K] : undefined) : never
type ElementOrSelf<T> = T extends readonly (infer Element)[] ? Element : T
type Name<T> = KeyOf<T> & (string | number)
type Unprefixed<K, Prefix extends string> = K extends `${Prefix}${infer Key}` ? Key : never

/** An object query: a query per property, under its name or with the prefixes `!` and `+`. */
type Shape<T> = { readonly [K in KeyOf<T>]?: Query<Field<T, K>> } & {
	readonly [K in `!${Name<T>}`]?: Query<Field<T, Unprefixed<K, '!'>>>
} & {
	readonly [K in `${'+' | '!+'}${Name<T>}`]?: Query<
		ElementOrSelf<Field<T, Unprefixed<K, '+' | '!+'>>>
	>
}

type Records<T> = Exclude<T, Primitive | Callable | readonly unknown[]>

/** The patterns that can match a `T`. Anything goes if `T` is unknown. */
type Pattern<T> = unknown extends T
	? Primitive | object
	:
			| ([Extract<T, string | number>] extends [never] ? never : RegExp)
			| ([Records<T>] extends [never] ? never : Shape<Records<T>>)
			| ([Extract<T, string | readonly unknown[]>] extends [never]
					? never
					: object & { readonly length: Query<number> })

/** A test on a `T`: a function, a RegExp, an object of queries, an array of them, or a value. */
export type Query<T> =
	((value: Given<T>) => unknown) | Given<T> | Pattern<Given<T>> | readonly Query<T>[]

/** A query that narrows. */
export type Guard<T, S extends T> = (item: T) => item is S

// One signature serves guards and other queries, since TypeScript loses `T` when it passes an
// overloaded function on, as to `operator`. `S` is `never` unless the query is a guard.
export type Matching<T, S> = [S] extends [never] ? T : Given<S>
export type Others<T, S> = [S] extends [never] ? T : Exclude<T, Given<S>>

/** Further queries. None may follow a guard, since what they match would not be of its type. */
export type More<T, S> = [S] extends [never] ? Query<T> : never
