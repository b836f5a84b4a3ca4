/** `caller` is the public function, and `name` its parameter where it has several. */
export function expectFunction(caller: string, value: unknown, name?: string): void {
	if (typeof value !== 'function')
		throw new TypeError(`${caller}: ${name ? `${name} must be` : 'expected'} a function`)
}
