import { itemsFor, type Visitor } from './internal/run'

/**
 * Calls `fn` on each item until it returns `false`, and returns the array.
 * @example each(lines, (line) => line !== 'END' && print(line))
 */
export function each<A extends readonly unknown[]>(array: A, fn: Visitor<A[number]>): A {
	itemsFor('each', array, fn).some((item, i) => fn(item, i) === false)
	return array
}
