import { isObject } from '../../shared/is-object'

/** The keys of a JSON Pointer (RFC 6901). */
export function parsePointer(pointer: string): string[] {
	if (pointer === '') return []
	if (pointer[0] !== '/') throw new SyntaxError('a JSON Pointer must be empty or start with "/"')
	if (/~(?![01])/.test(pointer))
		throw new SyntaxError('in a JSON Pointer, "~" must be "~0" or "~1"')
	return pointer
		.slice(1)
		.split('/')
		.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** It takes any key, so that it also names a path in an error. */
export function toPointer(path: readonly unknown[]): string {
	let pointer = ''
	for (const key of path) {
		const text = isObject(key) || typeof key === 'function' ? '(object)' : String(key)
		pointer += `/${text.replaceAll('~', '~0').replaceAll('/', '~1')}`
	}
	return pointer
}
