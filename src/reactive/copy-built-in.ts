function isBuffer(value: object): value is ArrayBuffer {
	return Object.prototype.toString.call(value) === '[object ArrayBuffer]'
}

function copyView(view: ArrayBufferView): ArrayBufferView {
	const { buffer, byteOffset, byteLength } = view
	if (!('length' in view)) return new DataView(buffer.slice(byteOffset, byteOffset + byteLength))
	// The `slice` of Node's Buffer would share the memory.
	return Uint8Array.prototype.slice.call(view)
}

/**
 * A copy of a built-in whose content can change but holds no object, and none for any other value.
 * Shared memory is meant to be shared, and a buffer that was transferred has nothing to copy.
 */
export function copyBuiltIn(value: object): object | undefined {
	if (value instanceof RegExp)
		return Object.assign(new RegExp(value), { lastIndex: value.lastIndex })
	const buffer = ArrayBuffer.isView(value) ? value.buffer : value
	if (!isBuffer(buffer) || !buffer.byteLength) return undefined
	return ArrayBuffer.isView(value) ? copyView(value) : buffer.slice(0)
}
