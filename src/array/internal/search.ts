import { checkArray } from './check'
import { toTest } from './compile-query'

/** Keeps the items that match if `wanted`, and the others if not. */
export function select<T>(
	caller: string,
	array: readonly T[],
	query: unknown,
	more: readonly unknown[],
	wanted: boolean,
): T[] {
	checkArray(caller, array)
	const test = toTest(caller, query, more)
	const kept: T[] = []
	for (const item of array) if (Boolean(test(item)) === wanted) kept.push(item)
	return kept
}

export function anyMatches(
	caller: string,
	array: readonly unknown[],
	query: unknown,
	more: readonly unknown[],
): boolean {
	checkArray(caller, array)
	const test = toTest(caller, query, more)
	for (const item of array) if (test(item)) return true
	return false
}
