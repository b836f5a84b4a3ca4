import { sameValueZero } from '../shared/same'
import { checkArray } from './internal/check'
import { inOneForm } from './internal/tracking'

/**
 * The leading items that both arrays share.
 * @example commonPrefix(['usr', 'lib'], ['usr', 'bin']) // ['usr']
 */
export function commonPrefix<T>(a: readonly T[], b: readonly unknown[]): T[] {
	checkArray('commonPrefix', a, 'a')
	checkArray('commonPrefix', b, 'b')
	const [left, right] = inOneForm([a, b])
	const others = right.values()
	const prefix: T[] = []
	for (const item of left) {
		const other = others.next()
		if (other.done || !sameValueZero(item, other.value)) break
		prefix.push(item)
	}
	return prefix
}
