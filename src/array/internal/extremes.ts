import { compare, isMissing, orderKey } from '../../shared/compare'
import { checkArray, checkNoSecond } from './check'
import { selectAll, valuesOf } from './selector'
import { indexable } from './tracking'

/** Where the first least (`sign` -1) or greatest (1) value is. A missing one wins only by default. */
function indexOfExtreme(values: readonly unknown[], sign: number): number {
	let best = 0
	let bestKey: unknown
	for (let i = 0; i < values.length; i++) {
		const key = orderKey(values[i])
		if ((bestKey === undefined || compare(key, bestKey) === sign) && !isMissing(key)) {
			best = i
			bestKey = key
		}
	}
	return best
}

export function extremeValue(
	caller: string,
	array: readonly unknown[],
	by: unknown,
	extra: unknown,
	sign: number,
): unknown {
	const values = valuesOf(caller, array, by, extra)
	return values[indexOfExtreme(values, sign)]
}

export function extremeItem<T>(
	caller: string,
	array: readonly T[],
	by: unknown,
	extra: unknown,
	sign: number,
): T | undefined {
	checkArray(caller, array)
	checkNoSecond(caller, extra, 'by')
	const items = indexable(array)
	return items[indexOfExtreme(selectAll(caller, items, by), sign)]
}
