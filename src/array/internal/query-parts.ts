// How the parts of a query are told apart.

import { isPlainObject, type Properties } from './objects'

/** An object query or an array query. */
export type Compound = Properties | unknown[]

export function isCompound(query: unknown): query is Compound {
	return Array.isArray(query) || isPlainObject(query)
}

/** Whether the query matches equal values and nothing else. */
export function isLiteral(query: unknown): boolean {
	return typeof query !== 'function' && !(query instanceof RegExp) && !isCompound(query)
}

/** The `!`, `+` or `!+` that a key of an object query starts with, or `''`. */
export function prefixOf(key: string | symbol): string {
	if (typeof key !== 'string' || (key[0] !== '!' && key[0] !== '+')) return ''
	return /^!?\+?(?=.)/s.exec(key)?.[0] ?? ''
}
