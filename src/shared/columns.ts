// A column holds one value for each slot of a table, so that a row needs no object of its own.

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0)
export const NO_INTEGERS: Int32Array = /* @__PURE__ */ new Int32Array(0)
export const NO_FLOATS: Float64Array = /* @__PURE__ */ new Float64Array(0)

/** `column`, or a copy of it if that is needed to hold `capacity` values. */
export function widened<Column extends Uint8Array | Int32Array | Float64Array>(
	column: Column,
	capacity: number,
): Column {
	if (column.length >= capacity) return column
	const wider = new (column.constructor as new (length: number) => Column)(capacity)
	wider.set(column)
	return wider
}

/** The same for a column of any values. Unlike growing by `push`, it leaves no room unused. */
export function widenedArray<T>(column: T[], capacity: number): T[] {
	if (column.length >= capacity) return column
	const wider = new Array<T>(capacity)
	for (let slot = 0; slot < column.length; slot++) wider[slot] = column[slot]
	return wider
}
