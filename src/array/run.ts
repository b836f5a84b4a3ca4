import { checkArray, checkFunction } from './check'

export type Visitor<T, R = unknown> = (item: T, index: number) => R

/** The items to visit, copied so that a callback that changes the array does not change the run. */
function itemsFor<T>(caller: string, array: readonly T[], fn: unknown): T[] {
	checkArray(caller, array)
	checkFunction(caller, fn)
	return [...array]
}

function throwAny(caller: string, errors: unknown[]): void {
	if (errors.length === 1) throw errors[0]
	if (errors.length > 1) throw new AggregateError(errors, `${caller}: ${errors.length} calls threw`)
}

function runAll<T, R>(caller: string, array: readonly T[], fn: Visitor<T, R>): R[] {
	const errors: unknown[] = []
	const results: R[] = []
	itemsFor(caller, array, fn).forEach((item, i) => {
		try {
			results.push(fn(item, i))
		} catch (error) {
			errors.push(error)
		}
	})
	throwAny(caller, errors)
	return results
}

/**
 * Calls `fn` on each item until it returns `false`, and returns the array.
 * @example each(lines, (line) => line !== 'END' && print(line))
 */
export function each<A extends readonly unknown[]>(array: A, fn: Visitor<A[number]>): A {
	itemsFor('each', array, fn).some((item, i) => fn(item, i) === false)
	return array
}

/**
 * Calls `fn` on every item, then throws the one error, or an `AggregateError` for several.
 * @example forEachAggregated(resources, (resource) => resource.close())
 */
export function forEachAggregated<T>(array: readonly T[], fn: Visitor<T>): void {
	runAll('forEachAggregated', array, fn)
}

/**
 * Maps every item, then throws the one error, or an `AggregateError` for several.
 * @example mapAggregated(lines, (line) => JSON.parse(line))
 */
export function mapAggregated<T, R>(array: readonly T[], fn: Visitor<T, R>): R[] {
	return runAll('mapAggregated', array, fn)
}

/**
 * The result of the first call that does not throw. If all do, throws the one error, or an
 * `AggregateError` for several. An empty array gives `undefined`.
 * @example forEither(parsers, (parse) => parse(text))
 */
export function forEither<T, R>(array: readonly T[], fn: Visitor<T, R>): R | undefined {
	const errors: unknown[] = []
	for (const [i, item] of itemsFor('forEither', array, fn).entries()) {
		try {
			return fn(item, i)
		} catch (error) {
			errors.push(error)
		}
	}
	throwAny('forEither', errors)
}

/**
 * The items for which `fn` resolves to a truthy value. All the calls start at once.
 * @example await filterAsync(paths, isReadable)
 */
export async function filterAsync<T>(array: readonly T[], fn: Visitor<T>): Promise<T[]> {
	const items = itemsFor('filterAsync', array, fn)
	// `async` turns a synchronous throw into a rejection, so that no earlier one goes unhandled.
	const verdicts = await Promise.all(items.map(async (item, i) => fn(item, i)))
	return items.filter((_, i) => verdicts[i])
}

/**
 * The first item for which `fn` resolves to a truthy value. Each call waits for the one before.
 * @example await findAsync(mirrors, isReachable)
 */
export async function findAsync<T>(array: readonly T[], fn: Visitor<T>): Promise<T | undefined> {
	for (const [i, item] of itemsFor('findAsync', array, fn).entries()) {
		if (await fn(item, i)) return item
	}
}
