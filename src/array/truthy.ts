import { checkArray } from './internal/check'

/** `T` without its falsy values. */
export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>

/**
 * Drops every falsy value.
 * @example truthy([0, '', 'a']) // ['a']
 */
export function truthy<T>(array: readonly T[]): Truthy<T>[] {
	checkArray('truthy', array)
	return array.filter(Boolean) as Truthy<T>[]
}
