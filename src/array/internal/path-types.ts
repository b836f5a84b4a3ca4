/** The steps that a path can take from `T`. */
type StepOf<T> = T extends readonly unknown[]
	? `${number}` | 'length'
	: T extends string
		? 'length'
		: T extends object
			? `${keyof T & (string | number)}`
			: never

type ValueAt<T, Step> = T extends null | undefined
	? undefined
	: Step extends keyof T
		? T[Step]
		: Step extends `${infer Index extends number}`
			? T extends readonly unknown[]
				? T[number] | undefined
				: Index extends keyof T
					? T[Index]
					: undefined
			: undefined

/** `T`, but not a source of inference. The built-in `NoInfer` needs TypeScript 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never]

/** The keys of `T` that hold a dot. */
type DottedKey<T> = T extends unknown ? Extract<keyof T, `${string}.${string}`> : never

/** Those of the keys `K` with which the path `P` starts, and goes on. */
type Leading<K, P> = K extends string ? (P extends `${K}.${string}` ? K : never) : never

/** The first step of `P` into `T`, and the rest; or `[]` if `P` is a single step. */
type Split<T, P> = [P] extends [DottedKey<T>]
	? []
	: [Leading<DottedKey<T>, P>] extends [never]
		? P extends `${infer Step}.${infer Rest}`
			? [Step, Rest]
			: []
		: SplitAfter<Leading<DottedKey<T>, P>, P>

type SplitAfter<K, P> = K extends string
	? P extends `${K}.${infer Rest}`
		? [K, Rest]
		: never
	: never

/** `P` with its first wrong step replaced by the steps that are possible there. */
type Corrected<T, P> = unknown extends T
	? P & string
	: P extends `${string}.${string}`
		? Split<T, P> extends [infer Step, infer Rest]
			? Step extends StepOf<T>
				? `${Step}.${Corrected<ValueAt<T, Step>, Rest>}`
				: StepOf<T>
			: StepOf<T>
		: StepOf<T>

/**
 * `P` if it is a dotted path into `T`; otherwise the paths it could have been, for errors and
 * completion. Only the steps of `P` are visited, so recursive and wide types cost nothing.
 * The plain keys are listed apart because those are known even when `T` is a type parameter.
 * `P` is inferred through a template, so that a function in a list of selectors is no candidate.
 */
export type Path<T, P extends string> =
	(P extends Corrected<T, P> ? `${P}` : Given<Corrected<T, P>>) | Given<keyof T & string>

/** The type found at the dotted path `P` of `T`. */
export type PathValue<T, P> = unknown extends T
	? unknown
	: P extends `${string}.${string}`
		? Split<T, P> extends [infer Step, infer Rest]
			? PathValue<ValueAt<T, Step>, Rest>
			: ValueAt<T, P>
		: ValueAt<T, P>

/** `Path`, for a path that leads to a `V`. */
export type PathTo<T, P extends string, V> = Path<T, P> &
	(unknown extends PathValue<T, P> ? unknown : PathValue<T, P> extends V ? unknown : never)

// `PathValue` cannot be worked out while `T` is a type parameter, as in a caller's generic function.
// The overloads that take a `Key` serve there.

/** `K`, if it is a single step. */
export type Key<K extends string> = K & (K extends `${string}.${string}` ? never : unknown)

/** An item with a `V` under the key `K`. */
export type Having<K extends string, V> = { readonly [_ in Given<K>]?: V }

/** A function of the item, or a dotted path `P` into it. */
export type Selector<T, P extends string = never> = ((item: T) => unknown) | Path<T, P>
