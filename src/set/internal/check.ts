export function checkIterable(caller: string, value: unknown, name: string): void {
	if (typeof (value as Iterable<unknown> | null | undefined)?.[Symbol.iterator] !== 'function') {
		throw new TypeError(`${caller}: ${name} must be iterable`)
	}
}

export function checkSet(caller: string, value: unknown): void {
	if (!(value instanceof Set)) throw new TypeError(`${caller}: set must be a Set`)
}
