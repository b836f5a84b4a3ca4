import { checkArrays } from './check'

/** One element from each array, as a tuple. */
export type Zipped<Arrays extends readonly (readonly unknown[])[]> = {
	-readonly [I in keyof Arrays]: Arrays[I][number]
}

/**
 * Tuples of the elements at each index, as many as the shortest array has.
 * @example zip([1, 2, 3], ['a', 'b']) // [[1, 'a'], [2, 'b']]
 */
export function zip<Arrays extends readonly (readonly unknown[])[]>(
	...arrays: Arrays
): Zipped<Arrays>[]
export function zip(...arrays: (readonly unknown[])[]): unknown[][] {
	checkArrays('zip', arrays)
	let length = arrays[0]?.length ?? 0
	for (const array of arrays) length = Math.min(length, array.length)
	// A slice reads a reactive array with one subscription rather than one per index.
	const columns = arrays.map((array) => array.slice(0, length))
	const rows = new Array<unknown[]>(length)
	for (let i = 0; i < length; i++) {
		const row = new Array<unknown>(columns.length)
		for (let j = 0; j < columns.length; j++) row[j] = columns[j][i]
		rows[i] = row
	}
	return rows
}
