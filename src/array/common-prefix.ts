import { sameValueZero } from '../shared/same-value-zero'
import { checkArray, checkArrays } from './internal/check'
import { inOneForm } from './internal/tracking'

/**
 * The leading items that all the arrays share.
 * @example commonPrefix(['usr', 'lib'], ['usr', 'bin']) // ['usr']
 */
export function commonPrefix<T>(
	a: readonly T[],
	b: readonly unknown[],
	...more: (readonly unknown[])[]
): T[]
/** As the callback of `reduce`, whose index is ignored. */
export function commonPrefix<T>(a: readonly T[], b: readonly unknown[]): T[]
export function commonPrefix<T>(a: readonly T[], b: readonly unknown[], ...rest: unknown[]): T[] {
	const more = (typeof rest[0] === 'number' ? [] : rest) as (readonly unknown[])[]
	checkArray('commonPrefix', a, 'a')
	checkArray('commonPrefix', b, 'b')
	checkArrays('commonPrefix', more, 'more')
	const [first, ...others] = inOneForm([a, b, ...more])
	const cursors = others.map((other) => other.values())
	const prefix: T[] = []
	for (const item of first) {
		for (const cursor of cursors) {
			const other = cursor.next()
			if (other.done || !sameValueZero(item, other.value)) return prefix
		}
		prefix.push(item)
	}
	return prefix
}
