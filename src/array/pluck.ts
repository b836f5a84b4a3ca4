import { checkArray } from './internal/check'
import type { Key, Path, PathValue } from './internal/path-types'
import { pathReader, toPaths } from './internal/selector'

/**
 * From each item, the value at the first path that is not `undefined`. Items with none are skipped.
 * @example pluck(users, 'nickname', 'name.first')
 */
export function pluck<T, K extends keyof T & string>(
	array: readonly T[],
	key: Key<K>,
): Exclude<T[K], undefined>[]
export function pluck<T, P extends string>(
	array: readonly T[],
	path: Path<T, P>,
	...more: Path<T, P>[]
): Exclude<PathValue<T, P>, undefined>[]
export function pluck<T, P extends string>(
	array: readonly T[],
	paths: readonly Path<T, P>[],
	...more: Path<T, P>[]
): Exclude<PathValue<T, P>, undefined>[]
export function pluck(array: readonly unknown[], paths: unknown, ...more: unknown[]): unknown[] {
	checkArray('pluck', array)
	const readers = toPaths('pluck', paths, more).map(pathReader)
	const values: unknown[] = []
	for (const item of array) {
		let value: unknown
		for (let i = 0; value === undefined && i < readers.length; i++) value = readers[i](item)
		if (value !== undefined) values.push(value)
	}
	return values
}
