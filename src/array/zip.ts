import { indexable } from './internal/tracking'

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
	const columns = arrays.map((array) => {
		if (!Array.isArray(array)) throw new TypeError('zip: each argument must be an array')
		return indexable(array)
	})
	const width = columns.length
	const [a = [], b] = columns
	const rows = Array<unknown[]>(columns.reduce((n, { length }) => Math.min(n, length), a.length))
	for (let i = 0; i < rows.length; i++) {
		// A literal is the cheapest way to make a row, and most rows are pairs.
		if (width === 2) rows[i] = [a[i], b[i]]
		else {
			const row = Array<unknown>(width)
			for (let j = 0; j < width; j++) row[j] = columns[j][i]
			rows[i] = row
		}
	}
	return rows
}
