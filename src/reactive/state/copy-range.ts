/** A copy of part of an array, with its holes. Unlike `slice`, it constructs no subclass. */
export function copyRange(items: unknown[], start: number, end: number): unknown[] {
	const copy = new Array(Math.max(0, Math.min(end, items.length) - start))
	for (let index = 0; index < copy.length; index++)
		if (start + index in items) copy[index] = items[start + index]
	return copy
}
