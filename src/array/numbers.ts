import { compare, isMissing } from '../shared/compare'
import { checkArray } from './check'
import {
	type AnySelector,
	type Path,
	type PathTo,
	type PathValue,
	type Selector,
	selectAll,
} from './selector'
import { indexable } from './tracking'

/** A number, or a gap that `sum` and `average` skip. */
export type Amount = number | null | undefined

function valuesOf(caller: string, array: readonly unknown[], by: unknown): readonly unknown[] {
	checkArray(caller, array)
	const items = indexable(array)
	return by === undefined ? items : selectAll(caller, items, by)
}

function addUp(
	caller: string,
	array: readonly unknown[],
	by: unknown,
): { total: number; count: number } {
	const values = valuesOf(caller, array, by)
	let total = 0
	let count = 0
	for (let i = 0; i < values.length; i++) {
		const value = values[i]
		if (typeof value === 'number') {
			total += value
			count++
		} else if (value != null) {
			const subject = by === undefined ? `array[${i}]` : `what by selects from array[${i}]`
			throw new TypeError(`${caller}: ${subject} must be a number`)
		}
	}
	return { total, count }
}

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

function extremeValue(
	caller: string,
	array: readonly unknown[],
	by: unknown,
	sign: number,
): unknown {
	const values = valuesOf(caller, array, by)
	return values[indexOfExtreme(values, sign)]
}

function extremeItem<T>(
	caller: string,
	array: readonly T[],
	by: unknown,
	sign: number,
): T | undefined {
	checkArray(caller, array)
	const items = indexable(array)
	return items[indexOfExtreme(selectAll(caller, items, by), sign)]
}

/**
 * The total of the numbers, skipping `null` and `undefined`.
 * @example sum(rows, 'price')
 */
export function sum(array: readonly Amount[]): number
export function sum<T>(array: readonly T[], by: (item: T) => Amount): number
export function sum<T, P extends string>(array: readonly T[], by: PathTo<T, P, Amount>): number
export function sum<T>(array: readonly T[], by?: AnySelector<T>): number {
	return addUp('sum', array, by).total
}

/**
 * The mean of the numbers, skipping `null` and `undefined`; `NaN` if there are none.
 * @example average([1, 2, 6]) // 3
 */
export function average(array: readonly Amount[]): number
export function average<T>(array: readonly T[], by: (item: T) => Amount): number
export function average<T, P extends string>(array: readonly T[], by: PathTo<T, P, Amount>): number
export function average<T>(array: readonly T[], by?: AnySelector<T>): number {
	const { total, count } = addUp('average', array, by)
	return total / count
}

/**
 * The least value by `compare`. `NaN` and nullish values count only if there is no other.
 * @example min(rows, 'price')
 */
export function min<T>(array: readonly T[]): T | undefined
export function min<T, V>(array: readonly T[], by: (item: T) => V): V | undefined
export function min<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): PathValue<T, P> | undefined
export function min<T>(array: readonly T[], by?: AnySelector<T>): unknown {
	return extremeValue('min', array, by, -1)
}

/**
 * The greatest value by `compare`. `NaN` and nullish values count only if there is no other.
 * @example max([1, null, 3]) // 3
 */
export function max<T>(array: readonly T[]): T | undefined
export function max<T, V>(array: readonly T[], by: (item: T) => V): V | undefined
export function max<T, P extends string>(
	array: readonly T[],
	by: Path<T, P>,
): PathValue<T, P> | undefined
export function max<T>(array: readonly T[], by?: AnySelector<T>): unknown {
	return extremeValue('max', array, by, 1)
}

/**
 * The first item whose key is the `min`.
 * @example minBy(rows, 'price')
 */
export function minBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P>,
): T | undefined {
	return extremeItem('minBy', array, by, -1)
}

/**
 * The first item whose key is the `max`.
 * @example maxBy(rows, (row) => row.price * row.quantity)
 */
export function maxBy<T, P extends string = never>(
	array: readonly T[],
	by: Selector<T, P>,
): T | undefined {
	return extremeItem('maxBy', array, by, 1)
}
