import { checkArray } from './check'
import { type Equals, toEquals } from './equality'
import { type Query, toTest } from './matches'
import { sift } from './members'
import type { Given } from './selector'
import { indexable, inOneForm } from './tracking'

/** A query that narrows. */
export type Guard<T, S extends T> = (item: T) => item is S

// One signature serves guards and other queries, since TypeScript loses `T` when it passes an
// overloaded function on, as to `operator`. `S` is `never` unless the query is a guard.
type Matching<T, S> = [S] extends [never] ? T : Given<S>
type Others<T, S> = [S] extends [never] ? T : Exclude<T, Given<S>>

/** Keeps the items that match if `wanted`, and the others if not. */
function select<T>(caller: string, array: readonly T[], query: unknown, wanted: boolean): T[] {
	checkArray(caller, array)
	const test = toTest(caller, query)
	const kept: T[] = []
	for (const item of array) if (Boolean(test(item)) === wanted) kept.push(item)
	return kept
}

function anyMatches(caller: string, array: readonly unknown[], query: unknown): boolean {
	checkArray(caller, array)
	const test = toTest(caller, query)
	for (const item of array) if (test(item)) return true
	return false
}

/**
 * The items that match.
 * @example where(users, { role: ['admin', 'owner'] })
 */
export function where<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S>[] {
	return select('where', array, query, true) as Matching<T, S>[]
}

/**
 * The items that do not match.
 * @example without([1, 2, 3], [1, 3]) // [2]
 */
export function without<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Others<T, S>[] {
	return select('without', array, query, false) as Others<T, S>[]
}

/**
 * The first item that matches.
 * @example findWhere(users, { id: 7 })
 */
export function findWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S> | undefined {
	checkArray('findWhere', array)
	const test = toTest('findWhere', query)
	return array.find((item) => test(item)) as Matching<T, S> | undefined
}

/**
 * The last item that matches.
 * @example findLastWhere(['a1', 'b', 'a2'], /^a/) // 'a2'
 */
export function findLastWhere<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): Matching<T, S> | undefined {
	checkArray('findLastWhere', array)
	const test = toTest('findLastWhere', query)
	const items = indexable(array)
	for (let i = items.length - 1; i >= 0; i--) if (test(items[i])) return items[i] as Matching<T, S>
}

/**
 * Whether any item matches.
 * @example exists(users, { name: /^A/ })
 */
export function exists<T>(array: readonly T[], query: Query<T>): boolean {
	return anyMatches('exists', array, query)
}

/**
 * Whether no item matches.
 * @example none([1, 2], 3) // true
 */
export function none<T>(array: readonly T[], query: Query<T>): boolean {
	return !anyMatches('none', array, query)
}

/**
 * How many items match; without a query, how many there are.
 * @example count([1, 2, 1], 1) // 2
 */
export function count<T>(array: readonly T[], query?: Query<T>): number
export function count(array: readonly unknown[], ...query: unknown[]): number {
	checkArray('count', array)
	// `undefined` is a query like any other value, so its absence is told by the argument count.
	if (query.length === 0) return array.length
	const test = toTest('count', query[0])
	let total = 0
	for (const item of array) if (test(item)) total++
	return total
}

/**
 * The items that match, and the rest.
 * @example partition([1, 2, 3], (n) => n > 1) // [[2, 3], [1]]
 */
export function partition<T, S extends Given<T> = never>(
	array: readonly T[],
	query: Guard<Given<T>, S> | Query<T>,
): [Matching<T, S>[], Others<T, S>[]] {
	checkArray('partition', array)
	const test = toTest('partition', query)
	const matching: T[] = []
	const rest: T[] = []
	for (const item of array) (test(item) ? matching : rest).push(item)
	return [matching as Matching<T, S>[], rest as Others<T, S>[]]
}

/**
 * Whether the array has every one of the values.
 * @example containsAll([1, 2, 3], [3, 1]) // true
 */
export function containsAll<T, V = T>(
	array: readonly T[],
	values: readonly V[],
	equals?: Equals<T, V>,
): boolean {
	checkArray('containsAll', array)
	checkArray('containsAll', values, 'values')
	if (equals === undefined) {
		const [held, wanted] = inOneForm([array, values])
		return sift(indexable(wanted), indexable(held), 'strangers').length === 0
	}
	const same = toEquals('containsAll', equals)
	const items = [...array]
	return [...values].every((value) => items.some((item) => same(item, value)))
}
