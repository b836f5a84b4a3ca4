import { isCallback } from './is-callback'
import { valuesOf } from './selector'

/** A number, or a gap that `sum` and `average` skip. */
export type Amount = number | null | undefined

export function addUp(
	caller: string,
	array: readonly unknown[],
	by: unknown,
	extra: unknown,
): { total: number; count: number } {
	const values = valuesOf(caller, array, by, extra)
	let total = 0
	let count = 0
	for (let i = 0; i < values.length; i++) {
		const value = values[i]
		if (typeof value === 'number') {
			total += value
			count++
		} else if (value != null) {
			const subject =
				by === undefined || isCallback(array, by, extra)
					? `array[${i}]`
					: `what by selects from array[${i}]`
			throw new TypeError(`${caller}: ${subject} must be a number`)
		}
	}
	return { total, count }
}
