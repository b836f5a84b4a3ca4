import { type Access, toIndex } from './layer'

/**
 * An array's own elements would hide the accessor, so each becomes a property that asks it. Inside
 * the accessor, `this[index]` is the stored element, which lets it use the array as its storage.
 */
export function overElements(
	access: Access<object>,
): Access<object> & { adopt(array: object): void } {
	/** The array whose accessor is running. */
	let inside: object | undefined

	function enter<Result>(array: object, run: () => Result): Result {
		const outer = inside
		inside = array
		try {
			return run()
		} finally {
			inside = outer
		}
	}

	function read(array: object, index: number, stored?: unknown): unknown {
		return inside === array ? stored : enter(array, () => access.read(array, index))
	}

	function write(array: object, index: number, value: unknown): void {
		if (inside === array) store(array, index, value)
		else enter(array, () => access.write(array, index, value))
	}

	function store(array: object, index: number, stored: unknown): void {
		Object.defineProperty(array, index, {
			get(this: object) {
				return read(this, index, stored)
			},
			set(this: object, value: unknown) {
				write(this, index, value)
			},
			enumerable: true,
			configurable: true,
		})
	}

	function adopt(array: object): void {
		for (const [key, element] of Object.entries(Object.getOwnPropertyDescriptors(array))) {
			const index = toIndex(key)
			if (index !== undefined && 'value' in element) store(array, index, element.value)
		}
	}

	return { read, write, adopt }
}
