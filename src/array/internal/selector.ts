import { checkArray } from './check'
import type { Properties } from './objects'
import { indexable } from './tracking'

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

/** `P` with its first wrong step replaced by the steps that are possible there. */
type Corrected<T, P> = unknown extends T
	? P & string
	: P extends `${infer Step}.${infer Rest}`
		? Step extends StepOf<T>
			? `${Step}.${Corrected<ValueAt<T, Step>, Rest>}`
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
	: P extends `${infer Step}.${infer Rest}`
		? PathValue<ValueAt<T, Step>, Rest>
		: ValueAt<T, P>

/** `Path`, for a path that leads to a `V`. */
export type PathTo<T, P extends string, V> = Path<T, P> &
	(unknown extends PathValue<T, P> ? unknown : PathValue<T, P> extends V ? unknown : never)

/** A function of the item, or a dotted path `P` into it. */
export type Selector<T, P extends string = never> = ((item: T) => unknown) | Path<T, P>

export type Reader = (value: unknown) => unknown

/** A selector as the implementations see it. */
export type AnySelector<T> = ((item: T) => unknown) | string

/** Reads one property. What all objects inherit (`constructor`, `__proto__`) is not their data. */
export function propertyReader(key: PropertyKey): Reader {
	if (key in Object.prototype) {
		return (value) =>
			value != null && Object.hasOwn(value, key) ? (value as Properties)[key] : undefined
	}
	return (value) => (value as Properties | null | undefined)?.[key]
}

export function pathReader(path: string): Reader {
	if (!path.includes('.')) return propertyReader(path)
	const steps = path.split('.').map(propertyReader)
	return (value) => {
		for (const step of steps) value = step(value)
		return value
	}
}

export function toSelector<T>(caller: string, by: unknown): (item: T) => unknown {
	if (typeof by === 'function') return by as (item: T) => unknown
	if (typeof by === 'string') return pathReader(by)
	throw new TypeError(`${caller}: by must be a function or a path`)
}

/** What `by` selects from each item, in order. */
export function selectAll<T>(caller: string, items: readonly T[], by: unknown): unknown[] {
	const select = toSelector<T>(caller, by)
	const selected = Array<unknown>(items.length)
	for (let i = 0; i < selected.length; i++) selected[i] = select(items[i])
	return selected
}

export function valuesOf(
	caller: string,
	array: readonly unknown[],
	by: unknown,
): readonly unknown[] {
	checkArray(caller, array)
	const items = indexable(array)
	return by === undefined ? items : selectAll(caller, items, by)
}

export function toPaths(caller: string, paths: unknown): string[] {
	const list: unknown[] = Array.isArray(paths) ? [...paths] : [paths]
	if (list.every((path): path is string => typeof path === 'string')) return list
	throw new TypeError(`${caller}: paths must be a string or an array of strings`)
}
