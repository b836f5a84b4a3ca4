import { compare, isMissing } from '../../shared/compare'
import { checkArray } from './check'
import { selectAll, valuesOf } from './selector'
import { indexable } from './tracking'

/** Where the first least (`sign` -1) or greatest (1) value is. A missing one wins only by default. */
function indexOfExtreme(values: readonly unknown[], sign: number): number {
	const start = values.findIndex((value) => !isMissing(value))
	if (start < 0) return 0
	let best = start
	for (let i = start + 1; i < values.length; i++) {
		if (compare(values[i], values[best]) === sign && !isMissing(values[i])) best = i
	}
	return best
}

export function extremeValue(
	caller: string,
	array: readonly unknown[],
	by: unknown,
	sign: number,
): unknown {
	const values = valuesOf(caller, array, by)
	return values[indexOfExtreme(values, sign)]
}

export function extremeItem<T>(
	caller: string,
	array: readonly T[],
	by: unknown,
	sign: number,
): T | undefined {
	checkArray(caller, array)
	const items = indexable(array)
	return items[indexOfExtreme(selectAll(caller, items, by), sign)]
}
