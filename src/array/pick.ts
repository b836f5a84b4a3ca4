import { checkArray } from './internal/check'
import { type Properties, setOwn } from './internal/objects'
import type { Path, PathValue } from './internal/path-types'
import { pathReader, type Reader, toPaths } from './internal/selector'

type LastStep<P> = P extends `${string}.${infer Rest}` ? LastStep<Rest> : P

type IsOptional<T, P> = undefined extends PathValue<T, P> ? true : false

/** The record that `pick` makes of a `T` for the paths `P`. */
export type Picked<T, P extends string> = Merged<
	{
		[Each in P as IsOptional<T, Each> extends true ? never : LastStep<Each>]: PathValue<T, Each>
	} & {
		[Each in P as IsOptional<T, Each> extends true ? LastStep<Each> : never]?: Exclude<
			PathValue<T, Each>,
			undefined
		>
	}
>

type Merged<T> = { [K in keyof T]: T[K] } & {}

/**
 * A record per item, keyed by each path's last step. An `undefined` value leaves its key out.
 * @example pick(users, ['id', 'name.first']) // [{ id: 1, first: 'Ada' }]
 */
export function pick<T, P extends string>(
	array: readonly T[],
	path: Path<T, P>,
	...more: Path<T, P>[]
): Picked<T, P>[]
export function pick<T, P extends string>(
	array: readonly T[],
	paths: readonly Path<T, P>[],
	...more: Path<T, P>[]
): Picked<T, P>[]
export function pick(array: readonly unknown[], paths: unknown, ...more: unknown[]): unknown[] {
	checkArray('pick', array)
	const readers = new Map<string, Reader>()
	for (const path of new Set(toPaths('pick', paths, more))) {
		const key = path.slice(path.lastIndexOf('.') + 1)
		if (readers.has(key)) throw new RangeError(`pick: two paths end in "${key}"`)
		readers.set(key, pathReader(path))
	}
	return [...array].map((item) => {
		const record: Properties = {}
		for (const [key, read] of readers) {
			const value = read(item)
			if (value !== undefined) setOwn(record, key, value)
		}
		return record
	})
}
