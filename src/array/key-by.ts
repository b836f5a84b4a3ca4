import { checkArray, checkNoSecond } from './internal/check'
import type { Having, Key, PathTo, PathValue } from './internal/path-types'
import { type AnySelector, toSelector } from './internal/selector'

/** Items by key. Any one key may be absent. */
export type Keyed<K, T> = string extends K
	? Record<string, T>
	: number extends K
		? Record<number, T>
		: Partial<Record<K & PropertyKey, T>>

/**
 * A null-prototype object of the items by key. The last item with a key wins.
 * @example keyBy(users, 'id')[7]
 */
export function keyBy<T, K extends PropertyKey | undefined>(
	array: readonly T[],
	by: (item: T) => K,
): Keyed<K, T>
export function keyBy<T, P extends string>(
	array: readonly T[],
	by: PathTo<T, P, PropertyKey | undefined>,
): Keyed<PathValue<T, P>, T>
export function keyBy<T extends Having<K, PropertyKey>, K extends keyof T & string>(
	array: readonly T[],
	by: Key<K>,
): Keyed<T[K], T>
export function keyBy<T>(array: readonly T[], by: AnySelector<T>, extra?: unknown): unknown {
	checkArray('keyBy', array)
	checkNoSecond('keyBy', extra, 'by')
	const select = toSelector<T>('keyBy', by)
	const result: Record<PropertyKey, T> = Object.create(null)
	for (const item of array) result[select(item) as PropertyKey] = item
	return result
}
